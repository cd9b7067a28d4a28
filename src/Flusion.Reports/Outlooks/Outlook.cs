namespace Flusion.Reports;

/// <summary>Where each series of one quantity is heading by one date.</summary>
/// <param name="Target">What is forecast.</param>
/// <param name="Model">Whose forecast it is.</param>
/// <param name="Date">The date that trends are about.</param>
/// <param name="Dates">Every date that is forecast after the newest data, in order.</param>
/// <param name="Series">At least one, totals first and otherwise as they were given.</param>
internal sealed record Outlook(
    ReportedTarget Target,
    string Model,
    DateOnly Date,
    IReadOnlyList<DateOnly> Dates,
    IReadOnlyList<SeriesOutlook> Series
)
{
    /// <summary>The series that speaks for all: their total, or else the largest that is not in doubt.</summary>
    public SeriesOutlook Lead { get; } =
        Series
            .OrderByDescending(series => series.Place.Scale == SpatialScale.Nation)
            .ThenBy(series => series.Trend == Trend.InDoubt)
            .ThenByDescending(series => series.Level)
            .First();

    /// <summary>Whether the page gives the peak. The highest median is lower, and is then not told.</summary>
    public bool IsPeakTold { get; init; }

    public Quantity Quantity => Target.Quantity;

    /// <summary>Whether <see cref="Lead"/> is the whole of what is forecast.</summary>
    public bool HasWhole => Series.Count == 1 || Lead.Place.Scale == SpatialScale.Nation;

    /// <summary>The series that are counted and listed by trend. No total is counted beside its parts.</summary>
    public IReadOnlyList<SeriesOutlook> Parts { get; } =
        Series.All(series => series.IsTotal) ? Series : [.. Series.Where(series => !series.IsTotal)];

    /// <summary>Null if nothing is forecast beyond the newest data.</summary>
    public static Outlook? Of(ReportedTarget target, ModelForecasts model)
    {
        var quantity = target.Quantity;
        var byPlace = QuantilesByPlace(model.Forecasts.Where(forecast => forecast.Task.Target == target.Target));
        var forecast = target
            .Series.Where(series => byPlace.ContainsKey(series.Place.Code) && series.Newest() is not null)
            .ToList();
        if (forecast.Count == 0)
        {
            return null;
        }

        var newest = forecast.Max(series => series.Newest()!.Value.Date);
        var dates = byPlace.Values.SelectMany(own => own.Keys).Where(date => date > newest).Distinct().Order().ToList();
        if (dates.Count == 0)
        {
            return null;
        }

        var date = dates[Math.Min(StepsOfTrend(quantity.Period), dates.Count) - 1];
        var outlooks = new List<SeriesOutlook>();
        foreach (var series in forecast.OrderByDescending(series => series.Place.Scale))
        {
            var own = byPlace[series.Place.Code];
            if (own.ContainsKey(date))
            {
                var start = StartOf(series, quantity.Period, date);
                var doubt = target.Doubts[series.Place.Code].FirstOrDefault(mark => mark.Date == start.Date);
                outlooks.Add(
                    new SeriesOutlook(series.Place, start, own, date, doubt, quantity.IsCount)
                    {
                        Newest = series.Newest()!.Value,
                    }
                );
            }
        }

        return outlooks.Count > 0 ? new Outlook(target, model.ModelId, date, dates, outlooks) : null;
    }

    public static Dictionary<LocationCode, Dictionary<DateOnly, QuantilePrediction>> QuantilesByPlace(
        IEnumerable<Forecast> forecasts
    )
    {
        var byPlace = new Dictionary<LocationCode, Dictionary<DateOnly, QuantilePrediction>>();
        foreach (var (task, prediction) in forecasts)
        {
            if (prediction is QuantilePrediction quantiles && task.TargetEndDate is { } date)
            {
                byPlace.TryAdd(task.Location, []);
                byPlace[task.Location][date] = quantiles;
            }
        }

        return byPlace;
    }

    // Far enough ahead for a trend to show above the noise, and near enough to be forecast with some skill.
    private static int StepsOfTrend(Period period) =>
        period switch
        {
            Period.Day => 7,
            Period.Week => 2,
            _ => 1,
        };

    // A day is compared with the same day of the week, since weekends report less.
    private static Observation StartOf(ReportedSeries series, Period period, DateOnly date)
    {
        var sameWeekday = period == Period.Day ? series.Newest(day => day.DayOfWeek == date.DayOfWeek) : null;
        return sameWeekday ?? series.Newest()!.Value;
    }
}
