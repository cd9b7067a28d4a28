using Flusion.Models.Paths;
using Flusion.Models.Targets;

namespace Flusion.Pipeline.Targets;

/// <summary>The paths of each place, in the order of the places.</summary>
/// <param name="Paths">The places that have any.</param>
/// <param name="Reasons">Why the others have none, as sentences.</param>
internal sealed record PlacePaths(IReadOnlyDictionary<LocationCode, SeriesPaths> Paths, IReadOnlyList<string> Reasons);

/// <summary>Draws the joint paths of a hub's target from the weekly quantiles of its signal.</summary>
/// <param name="context">The round.</param>
/// <param name="options">How many paths, and how the quantiles are carried on.</param>
/// <param name="target">The signal's weekly target.</param>
/// <param name="weekly">Its forecasts.</param>
internal sealed class TargetPaths(
    TargetContext context,
    PathOptions options,
    WeeklyTarget target,
    IEnumerable<Forecast> weekly
)
{
    private readonly Signal observed = context.Observed(target.Signal);
    private readonly ILookup<LocationCode, Forecast> quantiles = weekly
        .Where(forecast => forecast.Prediction is QuantilePrediction)
        .ToLookup(forecast => forecast.Task.Location);

    private readonly Dictionary<LocationCode, string> reasons = [];

    /// <summary>Whether the draws are whole numbers.</summary>
    public bool IsWhole { get; init; }

    /// <summary>
    /// Whether a nation is the sum of its places on every draw, and is not drawn from its own quantiles.
    /// </summary>
    public bool SumsNation { get; init; }

    /// <summary>
    /// The weeks in which a peak is sought, if any. Those that are reported are drawn with their revisions.
    /// </summary>
    public IReadOnlyList<DateOnly> PeakWeeks { get; init; } = [];

    public PlacePaths Through(int lastHorizon)
    {
        var byPlace = Continued(lastHorizon);
        if (PeakWeeks.Count > 0)
        {
            var revisions = new PeakRevisions(context.Snapshot, target.Signal, context.Fitting);
            foreach (var (place, forecasts) in byPlace)
            {
                var revised = revisions.Of(place, observed.Series[place], PeakWeeks);
                forecasts.AddRange([.. revised.ExceptBy(forecasts.Select(HorizonOf), HorizonOf)]);
            }
        }

        var places = byPlace.Keys.Order(LocationCode.Order).ToList();
        var ceiling = context.Ceiling(target.Signal);
        var facts = places.ConvertAll(place => new SeriesFacts(place, Measure.Count)
        {
            IsWhole = IsWhole,
            Ceiling = ceiling,
        });
        var joint = new JointPaths(
            observed,
            context.Snapshot.Round,
            byPlace.Values.SelectMany(forecasts => forecasts),
            SumsNation ? Hierarchy.OfNation(observed, facts, context.Snapshot.Geography) : facts,
            options.Count,
            context.Fitting
        );
        var paths = places.Zip(context.Fitting.Workers.Map(places, joint.Of)).ToDictionary();
        var byReason = reasons.GroupBy(place => place.Value, place => context.Snapshot.Geography.Describe(place.Key));
        return new PlacePaths(paths, [.. byReason.Select(reason => $"For {Wording.List(reason, 6)}, {reason.Key}.")]);
    }

    private static int HorizonOf(Forecast forecast) => forecast.Task.Horizon.GetValueOrDefault();

    private int FirstUnobservedHorizon(LocationCode place) =>
        context.Snapshot.Round.HorizonOf(observed.Series[place].LastObservedDate.GetValueOrDefault()) + 1;

    /// <summary>
    /// Each place's quantiles for all weeks to come. A model is asked only if the weekly ones do not do.
    /// </summary>
    private Dictionary<LocationCode, List<Forecast>> Continued(int lastHorizon)
    {
        IEnumerable<int> From(int first) => Enumerable.Range(first, Math.Max(0, lastHorizon - first + 1));
        bool NeedsModel(LocationCode place)
        {
            var toCome = From(FirstUnobservedHorizon(place));
            return (options.Follow < 1 ? toCome : toCome.Except(quantiles[place].Select(HorizonOf))).Any();
        }

        var waiting = quantiles.Select(place => place.Key).Where(NeedsModel).Order(LocationCode.Order).ToList();
        var byPlace = quantiles
            .Where(place => !waiting.Contains(place.Key))
            .ToDictionary(place => place.Key, place => place.ToList());
        foreach (
            var model in options.Models.DefaultIfEmpty(target.Model ?? context.Model).TakeWhile(_ => waiting.Count > 0)
        )
        {
            var levels = ((QuantilePrediction)quantiles[waiting[0]].First().Prediction).Levels;
            var horizons = From(waiting.Min(FirstUnobservedHorizon)).ToList();
            var fit = context.Fit(
                model,
                new ForecastRequest(context.Target, target.Signal, [.. waiting], horizons, levels)
            );
            foreach (var further in fit.Forecasts.GroupBy(forecast => forecast.Task.Location))
            {
                byPlace[further.Key] = ContinuedForecast.Of(quantiles[further.Key], further, options.Follow);
                reasons.Remove(further.Key);
            }

            waiting.RemoveAll(byPlace.ContainsKey);
            foreach (var place in waiting)
            {
                reasons[place] =
                    $"{model} gives no paths, as {fit.LeftOut.GetValueOrDefault(place, "it has no forecast")}";
            }
        }

        return byPlace;
    }
}
