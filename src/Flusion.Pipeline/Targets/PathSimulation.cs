using Flusion.Models.Targets;

namespace Flusion.Pipeline.Targets;

/// <summary>Simulates each place's paths, and bends them to its weekly quantiles.</summary>
/// <param name="context">The round.</param>
/// <param name="options">The models to simulate with, and how closely to follow the quantiles.</param>
/// <param name="signal">The signal.</param>
/// <param name="weekly">Its weekly forecasts.</param>
internal sealed class PathSimulation(
    TargetContext context,
    PathOptions options,
    string signal,
    IEnumerable<Forecast> weekly
)
{
    private readonly IReadOnlyDictionary<LocationCode, TimeSeries> observed = context.Observed(signal).Series;
    private readonly ILookup<LocationCode, Forecast> quantiles = weekly
        .Where(forecast => forecast.Prediction is QuantilePrediction)
        .ToLookup(forecast => forecast.Task.Location);

    /// <summary>A place gets its paths from the first model that has any for it.</summary>
    public PlacePaths Through(int lastHorizon)
    {
        var waiting = quantiles.Select(place => place.Key).Order(LocationCode.Order).ToList();
        var firstHorizon = waiting.Select(FirstUnobservedHorizon).DefaultIfEmpty().Min();
        var horizons = Enumerable.Range(firstHorizon, Math.Max(1, lastHorizon - firstHorizon + 1)).ToList();
        var paths = new SortedDictionary<LocationCode, JointPaths>(LocationCode.Order);
        var reasons = new Dictionary<LocationCode, string>();
        foreach (var model in options.Models.TakeWhile(_ => waiting.Count > 0))
        {
            var request = new ForecastRequest(signal, signal, [.. waiting], horizons, new QuantileLevelSet(0.5));
            var fit = context.Fit(model, request with { Paths = options.Count });
            var samples = fit.Forecasts.Where(IsSampleOfFuture).GroupBy(forecast => forecast.Task.Location).ToList();
            foreach (var (place, joint) in samples.Zip(context.Fitting.Workers.Map(samples, FollowQuantiles)))
            {
                paths[place.Key] = joint;
            }

            waiting.RemoveAll(paths.ContainsKey);
            foreach (var place in waiting)
            {
                var cause = fit.LeftOut.GetValueOrDefault(place, "it does not simulate");
                reasons[place] = $"{model} gives no paths, as {cause}";
            }
        }

        var byReason = waiting.GroupBy(place => reasons[place], context.Snapshot.Geography.Describe);
        return new PlacePaths(paths, [.. byReason.Select(reason => $"For {Wording.List(reason, 6)}, {reason.Key}.")]);
    }

    private static DateOnly EndOf(Forecast forecast) => forecast.Task.TargetEndDate.GetValueOrDefault();

    private int FirstUnobservedHorizon(LocationCode place) =>
        observed[place].LastObservedIndex + 1 - observed[place].IndexOf(context.Snapshot.Round.ReferenceDate);

    private bool IsSampleOfFuture(Forecast forecast) =>
        forecast.Prediction is SamplePrediction && EndOf(forecast) > observed[forecast.Task.Location].LastObservedDate;

    private JointPaths FollowQuantiles(IGrouping<LocationCode, Forecast> samples)
    {
        var place = samples.Key;
        var valuesByWeek = samples.Select(week => KeyValuePair.Create(EndOf(week), week.Prediction.Values.ToArray()));
        var quantilesByWeek = quantiles[place].ToDictionary(EndOf, week => (QuantilePrediction)week.Prediction);
        var random = context.Fitting.RoundSeed.For("paths").For(signal).For(place.Value).CreateRandom();

        var joint = new JointPaths(observed[place], valuesByWeek);
        joint.Follow(quantilesByWeek, options.Follow, random);
        return joint;
    }
}
