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
        var reach = ReachInDays(period);
        var values = new List<double>();
        var years = new HashSet<int>();
        foreach (var (date, value) in series.Values.Reverse().SkipWhile(each => each.Date > task.ReferenceDate))
        {
            var daysBefore = task.TargetEndDate.GetValueOrDefault().DayNumber - date.DayNumber;
            var year = (int)Math.Round(daysBefore / DaysPerYear);
            if (years.Count == MostYears && !years.Contains(year))
            {
                break;
            }

            var isSameWeekday = period != Period.Day || daysBefore % 7 == 0;
            if (
                year > 0
                && Math.Abs(daysBefore - (year * DaysPerYear)) <= reach
                && isSameWeekday
                && !double.IsNaN(value)
            )
            {
                values.Add(value);
                years.Add(year);
            }
        }

        var levels = QuantileLevelSet.Standard;
        return years.Count < LeastYears
            ? null
            : new QuantilePrediction(levels, [.. SampleQuantile.SortAndRead([.. values], levels)]);
    }

    // The same month, or the same week with two on each side.
    private static double ReachInDays(Period period) => period == Period.Month ? 14 : 17.5;
}
