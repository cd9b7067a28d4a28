namespace Flusion.Studies.Curves;

/// <summary>Cuts a table of observations into each place's seasons, and gives each its thresholds.</summary>
internal static class ObservedSeasons
{
    /// <param name="rows">Each place, age group and date once.</param>
    /// <param name="settings">Seasons and thresholds.</param>
    /// <exception cref="InputException">A place's dates are neither daily nor weekly.</exception>
    public static IReadOnlyList<SeasonCurve> Of(IEnumerable<CurveObservation> rows, CurveSettings settings)
    {
        var places = rows.GroupBy(row => row.Location).OrderBy(place => place.Key, LocationCode.Order);
        return [.. places.SelectMany(place => OfPlace(place.Key, [.. place], settings))];
    }

    private static IEnumerable<SeasonCurve> OfPlace(
        LocationCode place,
        List<CurveObservation> rows,
        CurveSettings settings
    )
    {
        var stepDays = StepDaysOf(rows);
        var seasons = rows.GroupBy(row => settings.Calendar.SeasonOf(row.Date))
            .OrderBy(season => season.Key.StartYear)
            .ToList();

        // The baseline is about the quiet weeks, so it sees whole seasons even where only a part of each is judged.
        var whole = seasons
            .Select(season => Assemble(place, season.Key, [.. season], stepDays))
            .OfType<SeasonCurve>()
            .ToList();
        foreach (var season in seasons.Where(season => settings.Season is null || season.Key == settings.Season))
        {
            var judged = season.Where(row => settings.Weeks.Contains(row.Date, settings.Calendar));
            if (Assemble(place, season.Key, [.. judged], stepDays) is { } curve)
            {
                yield return curve with
                {
                    SlopeSteps = settings.SlopeSteps,
                    TakeOffThreshold = settings.TakeOff.For(curve.Values),
                    IntensityThreshold = settings.Intensity.For(curve.Values),
                    SeasonStartThreshold = settings.SeasonStart ?? Baseline(whole, curve.Season),
                };
            }
        }
    }

    // One mistyped date must not turn a weekly series into a daily one that is mostly gaps.
    private static int StepDaysOf(List<CurveObservation> rows)
    {
        var days = rows.Select(row => row.Date.DayNumber).ToHashSet();
        if (2 * days.Count(day => days.Contains(day + 1)) >= days.Count)
        {
            return 1;
        }

        var weekday = rows.CountBy(row => row.Date.DayOfWeek)
            .OrderBy(count => count.Key)
            .MaxBy(count => count.Value)
            .Key;
        if (rows.Find(row => row.Date.DayOfWeek != weekday) is { } odd)
        {
            throw new InputException(
                odd.Source,
                $"{odd.Date.Iso()} is a {odd.Date.DayOfWeek}, "
                    + $"but the other weeks of {odd.Location} are named by their {weekday}.",
                "Curves are daily or weekly."
            );
        }

        return 7;
    }

    private static double Baseline(List<SeasonCurve> seasons, Season season)
    {
        var earlier = seasons.FindAll(other =>
            season.StartYear - other.Season.StartYear is >= 1 and <= SeasonStart.BaselineSeasons
        );
        return earlier.Count == SeasonStart.BaselineSeasons ? SeasonStart.Baseline(earlier) : double.NaN;
    }

    private static SeasonCurve? Assemble(LocationCode place, Season season, List<CurveObservation> rows, int stepDays)
    {
        rows = [.. rows.OrderBy(row => row.Date).ThenBy(row => row.AgeGroup, StringComparer.Ordinal)];
        var groups = rows.Where(row => row.AgeGroup.Length > 0)
            .GroupBy(row => row.AgeGroup)
            .OrderBy(group => group.Key, StringComparer.Ordinal)
            .ToList();
        var totals = rows.FindAll(row => row.AgeGroup.Length == 0);
        if (totals.Count == 0)
        {
            totals =
            [
                .. rows.GroupBy(row => row.Date)
                    .Where(step => step.Count() == groups.Count)
                    .Select(step => step.Aggregate(Add)),
            ];
        }

        var observed = totals.FindAll(row => !double.IsNaN(row.Value));
        if (observed.Count == 0)
        {
            return null;
        }

        TimeSeries Column(Func<CurveObservation, double> cell) =>
            TimeSeries.Of(observed.ConvertAll(row => new Observation(row.Date, cell(row))), TimeStep.OfDays(stepDays));

        var values = Column(row => row.Value);
        var patients = Column(row => row.Patients);
        var traced = totals.FindAll(row => !double.IsNaN(row.Contacts + row.SecondaryCases));
        return new SeasonCurve(place, season, values)
        {
            Patients = patients.LastObservedIndex < 0 ? null : patients,
            Population = FirstPopulation(totals),
            AgeGroups = [.. groups.Select(TotalOf)],
            Contacts =
                traced.Count == 0 ? null : (traced.Sum(row => row.Contacts), traced.Sum(row => row.SecondaryCases)),
            Estimates = EstimatesOf(values, Column(row => row.Variance), Column(row => row.SampleSize)),
        };
    }

    /// <summary>Null if every value is exact.</summary>
    private static Estimate[]? EstimatesOf(TimeSeries values, TimeSeries variances, TimeSeries sizes)
    {
        if (!variances.Observed().Any(step => step.Value > 0))
        {
            return null;
        }

        return
        [
            .. Enumerable
                .Range(0, values.Count)
                .Select(step => new Estimate(values[step], variances[step], sizes[step])),
        ];
    }

    private static AgeGroupTotal TotalOf(IGrouping<string, CurveObservation> group) =>
        new(group.Key, group.Sum(row => double.IsNaN(row.Value) ? 0 : row.Value), FirstPopulation(group));

    private static double FirstPopulation(IEnumerable<CurveObservation> rows) =>
        rows.Select(row => row.Population).FirstOrDefault(size => size > 0, double.NaN);

    // Groups are taken to be measured independently.
    private static CurveObservation Add(CurveObservation left, CurveObservation right) =>
        left with
        {
            Value = left.Value + right.Value,
            Patients = left.Patients + right.Patients,
            Population = left.Population + right.Population,
            Contacts = left.Contacts + right.Contacts,
            SecondaryCases = left.SecondaryCases + right.SecondaryCases,
            Variance = left.Variance + right.Variance,
            SampleSize = Math.Min(left.SampleSize, right.SampleSize),
        };
}
