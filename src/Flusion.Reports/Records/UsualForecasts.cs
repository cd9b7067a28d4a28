using Flusion.Evaluation;

namespace Flusion.Reports;

/// <summary>
/// The yardstick for a long forecast: the quantiles of what a series reported at the same time of earlier years.
/// </summary>
internal static class UsualForecasts
{
    private const double DaysPerYear = 365.25;

    /// <summary>One earlier year shows no spread between years.</summary>
    private const int LeastYears = 2;

    /// <summary>As for the endemic channel: older years say little about the present level.</summary>
    private const int MostYears = 7;

    /// <summary>Its scores on those of a model's tasks that have enough earlier years.</summary>
    public static IReadOnlyList<TaskScore> ScoresBeside(IEnumerable<TaskScore> model, ReportedTarget target)
    {
        var series = target.Series.ToDictionary(each => each.Place.Code);
        var forecasts = new List<Forecast>();
        var outcomes = new Dictionary<TruthKey, Outcome>();
        foreach (var score in model)
        {
            var task = score.Task;
            if (series.TryGetValue(task.Location, out var own) && Of(own, task, target.Quantity.Period) is { } usual)
            {
                forecasts.Add(new Forecast(task, usual));
                outcomes[new TruthKey(task.Location, task.TargetEndDate, null)] = score.Outcome;
            }
        }

        return new Scorer().Score(new ModelForecasts("usual", forecasts), new Truth(outcomes)).Scores;
    }

    /// <summary>From the values up to the task's reference date alone; null with too few earlier years.</summary>
    public static QuantilePrediction? Of(ReportedSeries series, ForecastTask task, Period period)
    {
        var date = task.TargetEndDate.GetValueOrDefault().DayNumber;
        var reach = ReachInDays(period);
        var years = new List<List<double>>();
        var firstDay = series.Values.Count > 0 ? series.Values[0].Date.DayNumber : date;
        for (
            var middle = date - DaysPerYear;
            middle + reach >= firstDay && years.Count < MostYears;
            middle -= DaysPerYear
        )
        {
            var values = series
                .Between(middle - reach, Math.Min(middle + reach, task.ReferenceDate.DayNumber))
                .Where(each => period != Period.Day || (date - each.Date.DayNumber) % 7 == 0)
                .Select(each => each.Value)
                .ToList();
            if (values.Count > 0)
            {
                years.Add(values);
            }
        }

        var levels = QuantileLevelSet.Standard;
        return years.Count < LeastYears
            ? null
            : new QuantilePrediction(
                levels,
                [.. SampleQuantile.SortAndRead([.. years.SelectMany(values => values)], levels)]
            );
    }

    /// <summary>The values between two day numbers, without gaps. A backtest asks this for every task.</summary>
    private static IEnumerable<Observation> Between(this ReportedSeries series, double firstDay, double lastDay)
    {
        var values = series.Values;
        var low = 0;
        var high = values.Count;
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = values[middle].Date.DayNumber < firstDay ? (middle + 1, high) : (low, middle);
        }

        return values
            .Skip(low)
            .TakeWhile(each => each.Date.DayNumber <= lastDay)
            .Where(each => !double.IsNaN(each.Value));
    }

    // The same month, or the same week with two on each side.
    private static double ReachInDays(Period period) => period == Period.Month ? 14 : 17.5;
}
