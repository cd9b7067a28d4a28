using System.Collections.Immutable;
using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Flusion.IO.HubConfig;

namespace Flusion.Pipeline.Targets;

/// <summary>The section <c>samples:</c> of a weekly target: paths whose values in each week are that week's quantiles.</summary>
internal sealed record SampleOptions : ICheckedOptions
{
    [Description("The models whose paths say how the weeks depend on each other. A place uses the first that has any for it.")]
    [RefersTo("models")]
    public required IReadOnlyList<string> Models { get; init; }

    [Description("Paths per place, unless the hub asks for more or fewer.")]
    [Range(1, 10_000)]
    public int Count { get; init; } = 100;

    public IEnumerable<OptionProblem> Check() => new PathOptions { Models = Models }.Check();

    /// <summary>Adds samples to a target's quantiles, if they are wanted.</summary>
    public TargetForecast AddTo(TargetForecast quantiles, TargetContext context, string signal, bool wholeNumbers)
    {
        var hub = context.HubTarget(OutputType.Sample);
        if (!context.Wants(OutputType.Sample) || quantiles.Forecasts.Count == 0)
        {
            return quantiles;
        }

        var rule = hub?.Output.Samples;
        if (hub is not null && (rule is null || (rule.CompoundTaskIds?.Contains("location") == false && hub.Task["location"].All.Count > 1)))
        {
            return Warn(quantiles, context, ["The hub wants samples that are joint over places, or listed ids; these are drawn place by place."]);
        }

        // A hub wants every sample to cover the same horizons.
        var byPlace = quantiles.Forecasts.GroupBy(forecast => forecast.Task.Location).ToList();
        var shared = byPlace.Select(place => place.Select(forecast => forecast.Task.Horizon)).Aggregate(Enumerable.Intersect).OfType<int>().ToList();
        var count = rule is null ? Count : Math.Clamp(Count, rule.Fewest, rule.Most);
        var paths = PlacePaths.Simulate(
            context, new PathOptions { Models = Models, Count = count }, signal, quantiles.Forecasts, shared.DefaultIfEmpty().Max());

        // Numbers suit hubs with text ids and with integer ids. They run on through the file, since no two samples may share one.
        var usedIds = context.Earlier.SelectMany(target => target.Forecasts).Where(forecast => forecast.Prediction is SamplePrediction)
            .DistinctBy(forecast => (forecast.Task.Target, forecast.Task.Location)).Sum(forecast => forecast.Prediction.Values.Length);
        var isWhole = wholeNumbers || hub?.Output.ValueType == ColumnType.Integer;
        var ceiling = context.Ceiling(signal);
        double Finish(double value) => Math.Min(ceiling, isWhole ? Math.Round(value) : value);
        var samples = byPlace.Where(place => paths.Paths.ContainsKey(place.Key)).SelectMany((place, index) =>
        {
            var ids = Enumerable.Range(usedIds + (index * count) + 1, count).Select(id => id.Text()).ToImmutableArray();
            return place.Select(week => week.Task).Where(task => shared.Contains(task.Horizon.GetValueOrDefault())).Select(task =>
                new Forecast(task, new SamplePrediction(ids, [.. paths.Paths[place.Key][task.TargetEndDate.GetValueOrDefault()]!.Select(Finish)])));
        });
        return Warn(quantiles with { Forecasts = [.. quantiles.Forecasts, .. samples] }, context, paths.Reasons);
    }

    private static TargetForecast Warn(TargetForecast target, TargetContext context, IEnumerable<string> reasons) =>
        target with { Warnings = [.. target.Warnings, .. reasons.Select(reason => $"Samples of \"{context.Target}\" are left out. {reason}")] };
}
