using System.Collections.Concurrent;
using Flusion.Hubs.Rules;

namespace Flusion.Hubs.Validation;

/// <summary>Forecasts within a hub's limits.</summary>
/// <param name="Forecasts">In their given order.</param>
/// <param name="Warnings">One for each target that had values above a limit.</param>
internal sealed record CappedForecasts(IReadOnlyList<Forecast> Forecasts, IReadOnlyList<string> Warnings);

/// <summary>
/// The highest values that a hub accepts in one round: the <c>maximum</c> of <c>tasks.json</c>, and the bounds of
/// <c>validations.yml</c>.
/// </summary>
internal sealed class HubLimits
{
    private readonly ConcurrentDictionary<PopulationSource, IReadOnlyDictionary<LocationCode, double>> populations = [];
    private readonly HubConfiguration hub;
    private readonly string roundId;
    private readonly RoundDefinition? round;
    private readonly IReadOnlyList<HubColumn> columns;
    private readonly IReadOnlyList<UpperBound> bounds;

    /// <summary>A round that the hub's configuration lacks has no limits.</summary>
    public HubLimits(HubConfiguration hub, string roundId)
    {
        this.hub = hub;
        this.roundId = roundId;
        round = hub.FindRound(roundId);
        columns = round is null ? [] : HubColumn.Of(hub, round);
        var checks = round is null ? [] : ExtraChecks.Read(hub).For(roundId);
        bounds = [.. checks.OfType<UpperBoundCheck>().Select(check => check.Bound)];
    }

    /// <summary>Infinite if the hub sets no limit.</summary>
    public double HighestValue(ForecastTask task, OutputType type)
    {
        string? CellOf(string name) => columns.FirstOrDefault(column => column.Name == name)?.CellOf(task);

        var highest = round?.Find(roundId, task.Target, type)?.Output.Maximum ?? double.PositiveInfinity;
        foreach (var bound in bounds.Where(bound => bound.HoldsFor(type.Name(), CellOf)))
        {
            if (bound.Populations is not { } source)
            {
                highest = Math.Min(highest, bound.HighestValue());
            }
            else if (PopulationsIn(source).TryGetValue(task.Location, out var population))
            {
                highest = Math.Min(highest, bound.HighestValue(population));
            }
        }

        return highest;
    }

    /// <summary>Lowers each value that is above its limit to that limit. Whole numbers stay whole.</summary>
    public CappedForecasts Cap(IEnumerable<Forecast> forecasts)
    {
        var result = new List<Forecast>();
        var lowered = new List<ForecastTask>();
        foreach (var forecast in forecasts)
        {
            var values = forecast.Prediction.Values;
            var ceiling = CeilingOf(forecast);
            if (values.Any(value => value > ceiling))
            {
                var capped = forecast.Prediction.WithValues([.. values.Select(value => Math.Min(value, ceiling))]);
                result.Add(forecast with { Prediction = capped });
                lowered.Add(forecast.Task);
            }
            else
            {
                result.Add(forecast);
            }
        }

        var placesByTarget = lowered.GroupBy(task => task.Target, task => task.Location);
        return new CappedForecasts(result, [.. placesByTarget.Select(WarningAbout)]);
    }

    private static string WarningAbout(IGrouping<string, LocationCode> places) =>
        $"Values of \"{places.Key}\" were above the hub's upper bound, and are lowered to it, "
        + $"in {Wording.List(places.Distinct())}.";

    private double CeilingOf(Forecast forecast)
    {
        var (task, prediction) = forecast;
        if (prediction.Type is OutputType.Pmf or OutputType.Cdf)
        {
            return double.PositiveInfinity;
        }

        // Samples describe the same distribution as the quantiles do, so they keep to the quantiles' limit too.
        var ceiling = Math.Min(HighestValue(task, prediction.Type), HighestValue(task, OutputType.Quantile));
        return ceiling >= 1 && prediction.Values.All(double.IsInteger) ? Math.Floor(ceiling) : ceiling;
    }

    private IReadOnlyDictionary<LocationCode, double> PopulationsIn(PopulationSource source) =>
        populations.GetOrAdd(source, table => table.Read(hub.Folder));
}
