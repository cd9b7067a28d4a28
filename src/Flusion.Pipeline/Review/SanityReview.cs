using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Targets;
using static Flusion.Pipeline.Review.NewestValueReview;

namespace Flusion.Pipeline.Review;

/// <summary>
/// What a forecaster should look at before submitting. It only warns, and says what to write in the configuration.
/// </summary>
internal static class SanityReview
{
    /// <summary>With more suspects than this, one line speaks for all.</summary>
    private const int MostListed = 8;

    /// <summary>
    /// A count's history is taken to reach this much further, since a handful of events can double by chance.
    /// </summary>
    private const double CountMargin = 5;

    public static IEnumerable<string> Of(Submission submission, ForecastRun run, Snapshot snapshot) =>
        submission
            .Targets.Where(target =>
                target.Failure is null && run.Configuration.Options.Targets[target.Target] is WeeklyTarget
            )
            .SelectMany(target => Of(target, run, snapshot));

    private static IEnumerable<string> Of(TargetForecast target, ForecastRun run, Snapshot snapshot)
    {
        var (name, options) = (
            run.Configuration.Options.Targets[target.Target].Signal,
            run.Configuration.Options.Review
        );
        var signal = run.Configuration.Features.RecipeOf(name).Adjust(name, run.SnapshotFor(name, snapshot))!;
        var places = target
            .Forecasts.Where(forecast => forecast.Prediction is QuantilePrediction)
            .ToLookup(forecast => forecast.Task.Location);
        var suspects = Find(signal, snapshot.Geography, options.Surprise)
            .Where(suspect => places.Contains(suspect.Place))
            .ToList();
        return
        [
            .. suspects.Count > MostListed
                ? [DescribeAll(suspects, name, snapshot.Geography)]
                : suspects.Select(suspect => Describe(suspect, name, snapshot.Geography)),
            .. places.SelectMany(place => BeyondHistory(place, signal, snapshot, options)),
        ];
    }

    private static string Describe(SuspectValue suspect, string signal, Geography geography) =>
        $"Review: {geography.Describe(suspect.Place)} reports {Shown(suspect.Newest.Value)} in {signal} for "
        + $"{suspect.Newest.Date.Iso()}, "
        + $"{suspect.Symptom}. This may be a reporting error.\nTo treat it as missing: "
        + $"{MaskOf(signal, [suspect], suspect.Newest.Date)}";

    private static string DescribeAll(List<SuspectValue> suspects, string signal, Geography geography)
    {
        var week = suspects.Max(suspect => suspect.Newest.Date);
        return $"Review: the newest {signal} values of "
            + $"{Wording.List(suspects.Select(suspect => geography.Describe(suspect.Place)), most: 60)} "
            + "look like reporting errors; the release may be incomplete.\nTo treat them as missing: "
            + $"{MaskOf(signal, suspects, week)}";
    }

    private static string MaskOf(string signal, IEnumerable<SuspectValue> suspects, DateOnly week)
    {
        var places = string.Join(", ", suspects.Select(suspect => $"\"{suspect.Place}\""));
        return $"review: {{mask: {{{signal}: [{{places: [{places}], from: {week.Iso()}, to: {week.Iso()}}}]}}}}";
    }

    private static IEnumerable<string> BeyondHistory(
        IGrouping<LocationCode, Forecast> place,
        Signal signal,
        Snapshot snapshot,
        ReviewOptions options
    )
    {
        var history = signal.Series[place.Key].Observed().Select(week => week.Value).ToList();
        var medians = place
            .Select(forecast =>
                (forecast.Task, Value: new QuantileFunction((QuantilePrediction)forecast.Prediction).At(0.5))
            )
            .ToList();
        var (highest, lowest) = (medians.MaxBy(median => median.Value), medians.MinBy(median => median.Value));
        var margin = signal.Unit == SignalUnit.Count ? CountMargin : 0;
        var (median, comparison) =
            highest.Value > options.BeyondHistory * (history.Max() + margin)
                ? (highest, $"above its highest value so far, {Shown(history.Max())}")
            : lowest.Value < (history.Min() - margin) / options.BeyondHistory
                ? (lowest, $"below its lowest value so far, {Shown(history.Min())}")
            : default;
        return comparison is null
            ? []
            :
            [
                $"Review: the median of \"{median.Task.Target}\" in {snapshot.Geography.Describe(place.Key)} for "
                    + $"{median.Task.TargetEndDate?.Iso()} is "
                    + $"{Shown(median.Value)}, far {comparison}.\nTo submit without the place: review: {{leave_out: "
                    + $"[\"{place.Key}\"]}}",
            ];
    }
}
