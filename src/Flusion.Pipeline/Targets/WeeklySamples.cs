using Flusion.Hubs.Rules;
using Flusion.Hubs.Submitting;

namespace Flusion.Pipeline.Targets;

/// <summary>Draws and numbers the sample paths that go with a weekly target's quantiles.</summary>
internal sealed class WeeklySamples(WeeklyTarget target, SampleOptions options, TargetContext context)
{
    private readonly HubTarget? hub = context.HubTarget(OutputType.Sample);
    private readonly Round round = context.Snapshot.Round;

    /// <summary>Samples are made where they are configured and wanted, and wherever the hub needs them.</summary>
    public static WeeklySamples? Of(WeeklyTarget target, TargetContext context)
    {
        var terms = context.HubTarget(OutputType.Sample);
        var isOnlyForm =
            context.Settings.Hub?.RoundOf(context.Snapshot.Round)?.TakesOnlySamples(context.Target) == true;
        var isWanted =
            context.Wants(OutputType.Sample) && (terms?.Output.IsRequired == true || target.Samples is not null);
        return isOnlyForm || isWanted
            ? new WeeklySamples(target, target.Samples ?? new SampleOptions(), context)
            : null;
    }

    /// <summary>The weeks that are configured or required, as far as the hub takes them.</summary>
    public IEnumerable<int> WantedHorizons()
    {
        var wanted = (options.Horizons ?? target.Horizons).Union(hub?.RequiredHorizons ?? []);
        if (options.ToSeasonEnd)
        {
            var last = hub?.LastHorizon ?? round.HorizonOf(context.Snapshot.Calendar.LastDayOf(context.Season));
            wanted = wanted.Union(Enumerable.Range(0, Math.Max(0, last + 1)));
        }

        return wanted.Where(horizon => hub?.Takes(horizon) != false).Order();
    }

    public TargetForecast AddTo(TargetForecast quantiles)
    {
        var seen = context.SeenBy(quantiles.Fit);
        var horizons = Horizons(quantiles.Forecasts);
        if (horizons.Count == 0)
        {
            return WithWarnings(quantiles, ["The hub takes none of their weeks."]);
        }

        var drawing = new PathOptions
        {
            Models = options.Models,
            Count = hub?.SampleCount(options.Count) ?? options.Count,
        };
        var paths = new TargetPaths(seen, drawing, target, quantiles.Forecasts)
        {
            IsWhole = target.WholeNumbers || hub?.Output.ValueType == ColumnType.Integer,
            SumsNation = hub?.IsJointOver(hub.Names.Place) == true,
        }.Through(horizons[^1]);

        var ids = new SampleIds(
            context.Settings.Hub?.RoundOf(round),
            context.Earlier.SelectMany(each => each.Forecasts)
        );
        var observed = seen.Observed(target.Signal).Series;
        var rows = quantiles.Forecasts.ToList();
        foreach (var (place, ofPlace) in paths.Paths.Where(place => hub?.Takes(place.Key) != false))
        {
            foreach (var horizon in horizons)
            {
                if (ofPlace.DrawnOrReported(round.EndDate(horizon), observed[place]) is { } draws)
                {
                    var task = new ForecastTask(round.HubDate, context.Target, place, horizon, round.EndDate(horizon));
                    var values = draws.Select(value => Math.Min(value, hub?.Output.Maximum ?? value));
                    rows.Add(new Forecast(task, new SamplePrediction(ids.For(task, draws.Length), [.. values])));
                }
            }
        }

        return WithWarnings(quantiles with { Forecasts = rows }, paths.Reasons);
    }

    /// <summary>
    /// A hub wants all samples to cover the same weeks, so a reported week needs a forecast in every place.
    /// </summary>
    private List<int> Horizons(IReadOnlyList<Forecast> quantiles)
    {
        var places = quantiles.DistinctBy(forecast => forecast.Task.Location).Count();
        bool IsForecast(int horizon) =>
            round.EndDate(horizon) > round.Cutoff || quantiles.Count(each => each.Task.Horizon == horizon) == places;

        var required = hub?.RequiredHorizons ?? [];
        return [.. WantedHorizons().Where(horizon => IsForecast(horizon) || required.Contains(horizon))];
    }

    private TargetForecast WithWarnings(TargetForecast forecast, IEnumerable<string> reasons)
    {
        var warnings = reasons.Select(reason => $"Samples of \"{context.Target}\" are left out. {reason}");
        return forecast with { Messages = [.. forecast.Messages, .. warnings.Select(Message.Verbatim)] };
    }
}
