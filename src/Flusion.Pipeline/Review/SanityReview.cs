using Flusion.Models.Doubts;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Targets;

namespace Flusion.Pipeline.Review;

/// <summary>What to look at before acting on a forecast: doubtful values, and medians far outside history.</summary>
/// <param name="run">The configuration and the data.</param>
/// <param name="snapshot">What was known.</param>
/// <param name="ofTable">What a user's table measures; null for a hub, whose configuration says that.</param>
internal sealed class SanityReview(ForecastRun run, Snapshot snapshot, Quantity? ofTable = null)
{
    /// <summary>
    /// A count's history is taken to reach this much further, since a handful of events can double by chance.
    /// </summary>
    private const double CountMargin = 5;

    /// <summary>The findings, those of the main signal first.</summary>
    public IEnumerable<Message> Of(Submission submission)
    {
        var findings = new List<Message>();
        var doubts = submission.Doubts.GroupBy(doubt => doubt.Signal);
        foreach (var signal in doubts.OrderBy(signal => signal.Key != run.MainSignal))
        {
            var wording = new DoubtWording(QuantityOf(signal.Key), snapshot.Geography)
            {
                OffersMasks = ofTable is null,
            };
            findings.AddRange(wording.Of(signal).Select(finding => About(signal.Key, finding)));
        }

        foreach (var target in submission.Targets.Where(target => target.Failure is null))
        {
            if (run.Configuration.Options.Targets[target.Target] is WeeklyTarget { Signal: var signal })
            {
                findings.AddRange(BeyondHistory(target, signal).Select(finding => About(signal, finding)));
            }
        }

        return findings;
    }

    private static double MedianOf(Forecast forecast) =>
        new QuantileFunction((QuantilePrediction)forecast.Prediction).At(0.5);

    private Quantity QuantityOf(string signal) => ofTable ?? run.QuantityOf(signal);

    /// <summary>Names the signal, unless it is the one that the reader expects.</summary>
    private Message About(string signal, Message finding) =>
        signal == run.MainSignal
            ? finding
            : new Message("review-of-signal", ("name", QuantityOf(signal).Name), ("finding", finding));

    private IEnumerable<Message> BeyondHistory(TargetForecast target, string name)
    {
        var known = MendedData.Behind(target.Fit)?.Snapshot ?? run.SnapshotFor(name, snapshot);
        var signal = run.Configuration.Features.RecipeOf(name).Adjust(name, known)!;
        var factor = run.Configuration.Options.Review.BeyondHistory;
        var margin = signal.Unit == SignalUnit.Count ? CountMargin : 0;
        var quantiles = target.Forecasts.Where(forecast => forecast.Prediction is QuantilePrediction);
        foreach (var place in quantiles.GroupBy(forecast => forecast.Task.Location))
        {
            var history = signal.Series[place.Key].Observed().Select(period => period.Value).ToList();
            var highest = place.MaxBy(MedianOf)!;
            var lowest = place.MinBy(MedianOf)!;
            if (MedianOf(highest) > factor * (history.Max() + margin))
            {
                yield return WithWayOut(new Message("review-far-above", FactsOf(highest, history.Max())), place.Key);
            }
            else if (MedianOf(lowest) < (history.Min() - margin) / factor)
            {
                yield return WithWayOut(new Message("review-far-below", FactsOf(lowest, history.Min())), place.Key);
            }
        }

        (string, object?)[] FactsOf(Forecast forecast, double extreme) =>
            [
                ("place", snapshot.Geography[forecast.Task.Location]),
                ("date", forecast.Task.TargetEndDate),
                ("median", QuantityOf(name).About(MedianOf(forecast))),
                ("extreme", QuantityOf(name).Exact(extreme)),
            ];
    }

    private Message WithWayOut(Message finding, LocationCode place)
    {
        var wayOut = $"To submit without the place: review: {{leave_out: [\"{place}\"]}}";
        return ofTable is null ? new Message("problem", ("problem", finding), ("way_out", wayOut)) : finding;
    }
}
