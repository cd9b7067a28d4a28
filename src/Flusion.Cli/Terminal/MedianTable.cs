using Flusion.Pipeline.Forecasting;

namespace Flusion.Cli.Terminal;

/// <summary>A submission's main target at a glance, for the terminal.</summary>
internal static class MedianTable
{
    /// <summary>
    /// For each place: its last value in the signal, the median of each week ahead, and the 95% interval of the first.
    /// </summary>
    public static ResultTable Of(Submission submission, Snapshot snapshot, string signal)
    {
        var weeksAhead = submission.Targets[0].Forecasts.Where(forecast => IsAhead(forecast, snapshot.Round)).ToList();
        var ends = weeksAhead.Select(EndOf).Distinct().Order().ToList();
        var byPlace = weeksAhead.ToLookup(forecast => snapshot.Geography[forecast.Task.Location]);
        var places = byPlace
            .Select(place => place.Key)
            .OrderByDescending(place => place.Scale)
            .ThenBy(place => place.Name, StringComparer.Ordinal);

        var rows = new List<IReadOnlyList<object?>>();
        foreach (var place in places)
        {
            var byWeek = byPlace[place].ToDictionary(EndOf, forecast => (QuantilePrediction)forecast.Prediction);
            double Quantile(DateOnly end, double level) => byWeek.GetValueOrDefault(end)?.At(level) ?? double.NaN;

            var lastValue = snapshot.Signals[signal].Series[place.Code].Observed().Last().Value;
            var medians = ends.Select(end => (object)Quantile(end, 0.5));
            var interval = Interval(Quantile(ends[0], 0.025), Quantile(ends[0], 0.975));
            rows.Add([place.Name, lastValue, .. medians, interval]);
        }

        string[] header =
        [
            "place",
            "last value",
            .. ends.Select(end => end.Iso()),
            $"95% for {ends.FirstOrDefault().Iso()}",
        ];
        return new ResultTable(header, rows);
    }

    private static bool IsAhead(Forecast forecast, Round round) =>
        forecast.Prediction is QuantilePrediction && EndOf(forecast) > round.Cutoff;

    private static DateOnly EndOf(Forecast forecast) => forecast.Task.TargetEndDate.GetValueOrDefault();

    private static string? Interval(double lower, double upper)
    {
        var format = upper >= 1 ? "0.##" : "0.####";
        return double.IsNaN(lower + upper) ? null : $"{lower.Text(format)} to {upper.Text(format)}";
    }
}
