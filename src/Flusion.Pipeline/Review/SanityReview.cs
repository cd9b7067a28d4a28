using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Targets;

namespace Flusion.Pipeline.Review;

/// <summary>What a forecaster should look at before submitting. It only warns, and says what to write in the configuration.</summary>
internal static class SanityReview
{
    /// <summary>With more suspects than this, one line speaks for all.</summary>
    private const int MostListed = 8;

    /// <summary>A count's history is taken to reach this much further, since a handful of events can double by chance.</summary>
    private const double CountMargin = 5;

    public static IEnumerable<string> Of(Submission submission, ForecastRun run, Snapshot snapshot)
    {
        var options = run.Configuration.Options;
        foreach (var target in submission.Targets.Where(target => target.Failure is null && options.Targets[target.Target] is WeeklyTarget))
        {
            var name = options.Targets[target.Target].Signal;
            var signal = run.Configuration.Features.RecipeOf(name).Adjust(name, run.SnapshotFor(name, snapshot))!;
            var places = target.Forecasts.Where(forecast => forecast.Prediction is QuantilePrediction).ToLookup(forecast => forecast.Task.Location);
            var suspects = NewestValueReview.Find(signal, snapshot.Geography, options.Review.Surprise).Where(suspect => places.Contains(suspect.Place)).ToList();
            foreach (var warning in Describe(suspects, name, snapshot.Geography).Concat(places.SelectMany(place => BeyondHistory(place, signal, snapshot, options.Review))))
            {
                yield return warning;
            }
        }
    }

    private static IEnumerable<string> Describe(List<SuspectValue> suspects, string signal, Geography geography) => suspects.Count > MostListed
        ? [
            $"Review: the newest {signal} values of {Wording.List(suspects.Select(suspect => geography.Describe(suspect.Place)), most: 60)} look like "
            + $"reporting errors; the release may be incomplete.\nTo treat that week as missing: {MaskOf(signal, "", suspects[0].Newest.Date)}",
        ]
        : suspects.Select(suspect =>
            $"Review: {geography.Describe(suspect.Place)} reports {NewestValueReview.Shown(suspect.Newest.Value)} in {signal} for {suspect.Newest.Date.Iso()}, "
            + $"{suspect.Symptom}. This may be a reporting error.\nTo treat it as missing: {MaskOf(signal, $"places: [\"{suspect.Place}\"], ", suspect.Newest.Date)}");

    private static string MaskOf(string signal, string places, DateOnly week) => $"review: {{mask: {{{signal}: [{{{places}from: {week.Iso()}, to: {week.Iso()}}}]}}}}";

    private static IEnumerable<string> BeyondHistory(IGrouping<LocationCode, Forecast> place, Signal signal, Snapshot snapshot, ReviewOptions options)
    {
        var history = signal.Series[place.Key].Observed().Select(week => week.Value).ToList();
        var medians = place.Select(forecast => (forecast.Task, Value: new QuantileFunction((QuantilePrediction)forecast.Prediction).At(0.5))).ToList();
        var (highest, lowest) = (medians.MaxBy(median => median.Value), medians.MinBy(median => median.Value));
        var margin = signal.Unit == SignalUnit.Count ? CountMargin : 0;
        var (median, comparison) =
            highest.Value > options.BeyondHistory * (history.Max() + margin) ? (highest, $"above its highest value so far, {NewestValueReview.Shown(history.Max())}")
            : lowest.Value < (history.Min() - margin) / options.BeyondHistory ? (lowest, $"below its lowest value so far, {NewestValueReview.Shown(history.Min())}")
            : default;
        return comparison is null ? [] :
        [
            $"Review: the median of \"{median.Task.Target}\" in {snapshot.Geography.Describe(place.Key)} for {median.Task.TargetEndDate?.Iso()} is "
            + $"{NewestValueReview.Shown(median.Value)}, far {comparison}.\nTo submit without the place: review: {{leave_out: [\"{place.Key}\"]}}",
        ];
    }
}
