using System.Collections.Immutable;
using Flusion.Hubs.Rules;
using Flusion.Hubs.Submitting;

namespace Flusion.Pipeline.Targets;

/// <summary>Draws and numbers the sample paths that go with a weekly target's quantiles.</summary>
internal sealed class WeeklySamples(SampleOptions options, TargetContext context, string signal, bool wholeNumbers)
{
    private readonly HubTarget? hub = context.HubTarget(OutputType.Sample);

    public TargetForecast AddTo(TargetForecast quantiles)
    {
        if (!HubTakesSamplesByPlace())
        {
            const string Reason =
                "The hub wants samples that are joint over places, or listed ids; " + "these are drawn place by place.";
            return WithWarnings(quantiles, [Reason]);
        }

        var tasksByPlace = quantiles
            .Forecasts.Select(forecast => forecast.Task)
            .GroupBy(task => task.Location)
            .ToList();
        var horizons = SharedHorizons(tasksByPlace);
        var count = hub?.Output.Samples is { } rule ? Math.Clamp(options.Count, rule.Fewest, rule.Most) : options.Count;
        var pathOptions = new PathOptions { Models = options.Models, Count = count };
        var simulation = new PathSimulation(context, pathOptions, signal, quantiles.Forecasts);
        var paths = simulation.Through(horizons.DefaultIfEmpty().Max());

        // Numbers suit hubs with text ids and with integer ids. No two samples of a file may share one.
        var nextId = SamplesOfEarlierTargets() + 1;
        var rows = quantiles.Forecasts.ToList();
        foreach (var tasks in tasksByPlace.Where(place => paths.Paths.ContainsKey(place.Key)))
        {
            var ids = Enumerable.Range(nextId, count).Select(id => id.Text()).ToImmutableArray();
            nextId += count;
            foreach (var task in tasks.Where(task => horizons.Contains(task.Horizon.GetValueOrDefault())))
            {
                var values = paths.Paths[tasks.Key][task.TargetEndDate.GetValueOrDefault()]!;
                rows.Add(new Forecast(task, new SamplePrediction(ids, BoundAndRound(values))));
            }
        }

        return WithWarnings(quantiles with { Forecasts = rows }, paths.Reasons);
    }

    /// <summary>The horizons that every place has, since a hub wants all samples to cover the same.</summary>
    private static List<int> SharedHorizons(IEnumerable<IEnumerable<ForecastTask>> tasksByPlace)
    {
        var horizonsByPlace = tasksByPlace.Select(tasks => tasks.Select(task => task.Horizon));
        return [.. horizonsByPlace.Aggregate(Enumerable.Intersect).OfType<int>()];
    }

    private bool HubTakesSamplesByPlace()
    {
        if (hub is null)
        {
            return true;
        }

        if (hub.Output.Samples is not { } rule)
        {
            return false;
        }

        var isJointOverPlaces =
            rule.CompoundTaskIds?.Contains(hub.Names.Place) == false && hub.Task[hub.Names.Place].All.Count > 1;
        return !isJointOverPlaces;
    }

    private int SamplesOfEarlierTargets() =>
        context
            .Earlier.SelectMany(target => target.Forecasts)
            .Where(forecast => forecast.Prediction is SamplePrediction)
            .DistinctBy(forecast => (forecast.Task.Target, forecast.Task.Location))
            .Sum(forecast => forecast.Prediction.Values.Length);

    private ImmutableArray<double> BoundAndRound(IEnumerable<double> values)
    {
        var isWhole = wholeNumbers || hub?.Output.ValueType == ColumnType.Integer;
        var ceiling = context.Ceiling(signal);
        return [.. values.Select(value => Math.Min(ceiling, isWhole ? Math.Round(value) : value))];
    }

    private TargetForecast WithWarnings(TargetForecast target, IEnumerable<string> reasons)
    {
        var warnings = reasons.Select(reason => $"Samples of \"{context.Target}\" are left out. {reason}");
        return target with { Warnings = [.. target.Warnings, .. warnings] };
    }
}
