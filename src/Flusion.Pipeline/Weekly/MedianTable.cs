using Flusion.Pipeline.Forecasting;

namespace Flusion.Pipeline.Weekly;

/// <summary>A submission's main target at a glance, for the terminal.</summary>
internal static class MedianTable
{
    /// <summary>
    /// For each place: its last value in the signal, the median of each week ahead, and the 95% interval of the first.
    /// </summary>
    public static ResultTable Of(Submission submission, Snapshot snapshot, string signal)
    {
        var weeksAhead = submission
            .Targets[0]
            .Forecasts.Where(forecast =>
                forecast.Prediction is QuantilePrediction && forecast.Task.TargetEndDate > snapshot.Round.Cutoff
            )
            .ToDictionary(
                forecast => (forecast.Task.Location, End: forecast.Task.TargetEndDate.GetValueOrDefault()),
                forecast => (QuantilePrediction)forecast.Prediction
            );
        var ends = weeksAhead.Keys.Select(key => key.End).Distinct().Order().ToList();
        var places = weeksAhead
            .Keys.Select(key => snapshot.Geography[key.Location])
            .Distinct()
            .OrderByDescending(place => place.Scale)
            .ThenBy(place => place.Name, StringComparer.Ordinal);
        double Quantile(Location place, DateOnly end, double level) =>
            weeksAhead.GetValueOrDefault((place.Code, end))?.At(level) ?? double.NaN;

        return new ResultTable(
            ["place", "last value", .. ends.Select(end => end.Iso()), $"95% for {ends.FirstOrDefault().Iso()}"],
            places.Select(
                IReadOnlyList<object?> (place) =>
                    [
                        place.Name,
                        snapshot.Signals[signal].Series[place.Code].Observed().Last().Value,
                        .. ends.Select(end => (object)Quantile(place, end, 0.5)),
                        Interval(Quantile(place, ends[0], 0.025), Quantile(place, ends[0], 0.975)),
                    ]
            )
        );
    }

    private static string? Interval(double lower, double upper)
    {
        var format = upper >= 1 ? "0.##" : "0.####";
        return double.IsNaN(lower + upper) ? null : $"{lower.Text(format)} to {upper.Text(format)}";
    }
}
