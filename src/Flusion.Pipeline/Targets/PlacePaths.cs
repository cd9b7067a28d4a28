using Flusion.Models.Targets;

namespace Flusion.Pipeline.Targets;

/// <summary>
/// Paths for the places of a weekly forecast, from which samples and the targets that span weeks are read.
/// </summary>
/// <param name="Paths">By place, in order of code.</param>
/// <param name="Reasons">Why other places have none, as sentences.</param>
internal sealed record PlacePaths(IReadOnlyDictionary<LocationCode, JointPaths> Paths, IReadOnlyList<string> Reasons)
{
    /// <summary>Simulates paths and bends them to the weekly quantiles.</summary>
    /// <param name="context">The round.</param>
    /// <param name="options">The models to simulate with, and how closely to follow the quantiles.</param>
    /// <param name="signal">The signal.</param>
    /// <param name="weekly">Its weekly forecasts.</param>
    /// <param name="lastHorizon">Where the paths end.</param>
    public static PlacePaths Simulate(
        TargetContext context,
        PathOptions options,
        string signal,
        IEnumerable<Forecast> weekly,
        int lastHorizon
    )
    {
        var marginals = weekly
            .Where(forecast => forecast.Prediction is QuantilePrediction)
            .ToLookup(forecast => forecast.Task.Location);
        var observed = context.Observed(signal).Series;
        var round = context.Snapshot.Round;
        var waiting = marginals.Select(place => place.Key).Order(LocationCode.Order).ToList();
        var firstHorizon = waiting
            .Select(place => observed[place].LastObservedIndex + 1 - observed[place].IndexOf(round.ReferenceDate))
            .DefaultIfEmpty()
            .Min();
        List<int> horizons = [.. Enumerable.Range(firstHorizon, Math.Max(1, lastHorizon - firstHorizon + 1))];
        var paths = new SortedDictionary<LocationCode, JointPaths>(LocationCode.Order);
        var reasons = new Dictionary<LocationCode, string>();
        foreach (var model in options.Models.TakeWhile(_ => waiting.Count > 0))
        {
            var fit = context.Fit(
                model,
                new ForecastRequest(signal, signal, [.. waiting], horizons, new QuantileLevelSet(0.5))
                {
                    Paths = options.Count,
                }
            );
            var simulated = fit
                .Forecasts.Where(forecast =>
                    forecast.Prediction is SamplePrediction
                    && EndOf(forecast) > observed[forecast.Task.Location].LastObservedDate
                )
                .GroupBy(forecast => forecast.Task.Location)
                .ToList();
            var joined = context.Fitting.Workers.Map(simulated, place =>
            {
                var joint = new JointPaths(
                    observed[place.Key],
                    place.Select(week => KeyValuePair.Create(EndOf(week), week.Prediction.Values.ToArray()))
                );
                var random = context.Fitting.RoundSeed.For("paths").For(signal).For(place.Key.Value).CreateRandom();
                joint.Follow(
                    marginals[place.Key].ToDictionary(EndOf, week => (QuantilePrediction)week.Prediction),
                    options.Follow,
                    random
                );
                return joint;
            });
            foreach (var (place, joint) in simulated.Zip(joined))
            {
                paths[place.Key] = joint;
            }

            waiting.RemoveAll(paths.ContainsKey);
            foreach (var place in waiting)
            {
                reasons[place] =
                    $"{model} gives no paths, as {fit.LeftOut.GetValueOrDefault(place, "it does not simulate")}";
            }
        }

        var byReason = waiting.GroupBy(place => reasons[place], context.Snapshot.Geography.Describe);
        return new PlacePaths(paths, [.. byReason.Select(reason => $"For {Wording.List(reason, 6)}, {reason.Key}.")]);
    }

    private static DateOnly EndOf(Forecast forecast) => forecast.Task.TargetEndDate.GetValueOrDefault();
}
