namespace Flusion.Features;

/// <summary>
/// Thins the origins of a large table evenly, so that the cost of a fit is bounded. It prefers the signal being
/// forecast and, if asked, this time of year. Origins must be offered in a fixed order.
/// </summary>
internal sealed class OriginSample
{
    private const double OwnPreference = 4;
    private const double OtherTimesPreference = 0.1;
    private const double WeeksInYear = 365.25 / 7;
    private const int WeeksInHalfYear = 26;

    private readonly string forecastSignal;
    private readonly DateOnly cutoff;
    private readonly double[] preferenceByWeeksAway;
    private readonly double rate = double.PositiveInfinity;
    private double due;

    public OriginSample(
        IReadOnlyList<StandardisedSeries> series,
        TableOptions options,
        string forecastSignal,
        DateOnly cutoff
    )
    {
        this.forecastSignal = forecastSignal;
        this.cutoff = cutoff;
        preferenceByWeeksAway = new double[WeeksInHalfYear + 1];
        for (var weeks = 0; weeks <= WeeksInHalfYear; weeks++)
        {
            var bell = options.FocusWeeks is { } width ? Math.Exp(-Math.Pow(weeks / width, 2) / 2) : 1;
            preferenceByWeeksAway[weeks] = Math.Max(OtherTimesPreference, bell);
        }

        if (options.MostOrigins is { } most)
        {
            var countByPreference = series
                .SelectMany(each => each.Values.Observed().Select(week => PreferenceOf(each, week.Date)))
                .CountBy(preference => preference)
                .ToList();
            rate = RateFor(most, countByPreference);
        }
    }

    /// <summary>Keeps an origin whenever the chances of those offered so far have added up to one more.</summary>
    public bool Keeps(StandardisedSeries series, DateOnly date)
    {
        due += Math.Min(1, rate * PreferenceOf(series, date));
        if (due < 1)
        {
            return false;
        }

        due--;
        return true;
    }

    /// <summary>The rate at which the chances, min(1, rate × preference), add up to <paramref name="most"/>.</summary>
    private static double RateFor(int most, List<KeyValuePair<double, int>> countByPreference)
    {
        double places = most;
        var totalPreference = countByPreference.Sum(group => group.Key * group.Value);
        foreach (var (preference, count) in countByPreference.OrderByDescending(group => group.Key))
        {
            if (preference * places < totalPreference)
            {
                return places / totalPreference;
            }

            // All of this group are kept.
            places -= count;
            totalPreference -= preference * count;
        }

        return double.PositiveInfinity;
    }

    private double PreferenceOf(StandardisedSeries series, DateOnly date)
    {
        var weeks = (cutoff.DayNumber - date.DayNumber) / 7.0;
        var weeksAway = (int)Math.Abs(weeks - (WeeksInYear * Math.Round(weeks / WeeksInYear)));
        return (series.Signal == forecastSignal ? OwnPreference : 1) * preferenceByWeeksAway[weeksAway];
    }
}
