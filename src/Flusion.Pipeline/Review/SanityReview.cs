using Flusion.Models.Doubts;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Targets;
using static Flusion.Models.Doubts.DoubtWording;

namespace Flusion.Pipeline.Review;

/// <summary>
/// What a forecaster should look at before submitting: doubtful values, and forecasts far outside history.
/// </summary>
internal static class SanityReview
{
    /// <summary>
    /// A count's history is taken to reach this much further, since a handful of events can double by chance.
    /// </summary>
    private const double CountMargin = 5;

    public static IEnumerable<string> Of(Submission submission, ForecastRun run, Snapshot snapshot)
    {
        var warnings = DoubtWarnings.Of(submission.Doubts, snapshot.Geography);
        foreach (var target in submission.Targets.Where(target => target.Failure is null))
        {
            if (run.Configuration.Options.Targets[target.Target] is WeeklyTarget weekly)
            {
                var known = MendedData.Behind(target.Fit)?.Snapshot ?? run.SnapshotFor(weekly.Signal, snapshot);
                var signal = run.Configuration.Features.RecipeOf(weekly.Signal).Adjust(weekly.Signal, known)!;
                var factor = run.Configuration.Options.Review.BeyondHistory;
                warnings.AddRange(BeyondHistory(target, signal, snapshot.Geography, factor));
            }
        }

        return warnings;
    }

    private static IEnumerable<string> BeyondHistory(
        TargetForecast target,
        Signal signal,
        Geography geography,
        double factor
    )
    {
        var margin = signal.Unit == SignalUnit.Count ? CountMargin : 0;
        var quantiles = target.Forecasts.Where(forecast => forecast.Prediction is QuantilePrediction);
        foreach (var place in quantiles.GroupBy(forecast => forecast.Task.Location))
        {
            var history = signal.Series[place.Key].Observed().Select(week => week.Value).ToList();
            var highest = place.MaxBy(MedianOf)!;
            var lowest = place.MinBy(MedianOf)!;
            if (MedianOf(highest) > factor * (history.Max() + margin))
            {
                yield return Describe(highest, $"above its highest value so far, {Shown(history.Max())}", geography);
            }
            else if (MedianOf(lowest) < (history.Min() - margin) / factor)
            {
                yield return Describe(lowest, $"below its lowest value so far, {Shown(history.Min())}", geography);
            }
        }
    }

    private static double MedianOf(Forecast forecast) =>
        new QuantileFunction((QuantilePrediction)forecast.Prediction).At(0.5);

    private static string Describe(Forecast forecast, string comparison, Geography geography)
    {
        var task = forecast.Task;
        return $"Review: the median of \"{task.Target}\" in {geography.Describe(task.Location)} for "
            + $"{task.TargetEndDate?.Iso()} is {Shown(MedianOf(forecast))}, far {comparison}.\n"
            + $"To submit without the place: review: {{leave_out: [\"{task.Location}\"]}}";
    }
}
