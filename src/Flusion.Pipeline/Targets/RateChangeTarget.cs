using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Flusion.Models.Targets;

namespace Flusion.Pipeline.Targets;

/// <summary>The rates that part the categories in one season, for horizons 0, 1, 2 and so on.</summary>
internal sealed record RateThresholds : ICheckedOptions
{
    [Description("A smaller change of the rate is stable.")]
    [Range(0, 1e9)]
    public required IReadOnlyList<double> Stable { get; init; }

    [Description("A change of at least this is large.")]
    [Range(0, 1e9)]
    public required IReadOnlyList<double> Large { get; init; }

    public IEnumerable<OptionProblem> Check()
    {
        if (
            Stable.Count == 0
            || Stable.Count != Large.Count
            || Stable.Where((stable, index) => Large[index] < stable).Any()
        )
        {
            yield return new(
                nameof(Large),
                "the two lists do not match.",
                "Give both a number for each horizon from 0, with no large one below its stable one."
            );
        }
    }
}

/// <summary>
/// The probability that a count falls, stays or rises, measured from the week before the reference date.
/// </summary>
[OptionType("rate_change")]
internal sealed record RateChangeTarget : ITargetOptions
{
    [Description("The signal, which an earlier weekly target must forecast.")]
    [RefersTo("signals")]
    public required string Signal { get; init; }

    [Description("The paths that the categories are counted on.")]
    public PathOptions Paths { get; init; } = new();

    [Description("By the first season in which they hold; a later season uses the newest.")]
    public required IReadOnlyDictionary<Season, RateThresholds> Thresholds { get; init; }

    [Description("Rates are per this many residents.")]
    [Range(1, 1e12)]
    public double Per { get; init; } = 100_000;

    [Description("A change of fewer events than this is stable at any rate.")]
    [Range(0, 1e9)]
    public double LeastChange { get; init; } = 10;

    public IReadOnlyList<OutputType> OutputTypes => [OutputType.Pmf];

    public TargetForecast Make(TargetContext context)
    {
        var round = context.Snapshot.Round;
        var hub = context.HubTarget(OutputType.Pmf);
        if (ThresholdsOf(context.Season) is not { } thresholds)
        {
            return context.LeaveOut($"The configuration has no thresholds for {context.Season}.");
        }

        if (hub is not null && !hub.Output.Ids.All.ToHashSet().SetEquals(RateChange.Categories))
        {
            return context.LeaveOut($"The hub's categories are not {Wording.List(RateChange.Categories)}.");
        }

        var paths = context.Paths(Signal, Paths, thresholds.Stable.Count - 1);
        var observed = context.Observed(Signal).Series;
        var forecasts = new List<Forecast>();
        var unknown = new List<LocationCode>();
        var horizons = Enumerable.Range(0, thresholds.Stable.Count).Where(horizon => hub?.Takes(horizon) != false);
        foreach (var (place, joint) in paths.Paths.Where(place => hub?.Takes(place.Key) != false))
        {
            foreach (var horizon in horizons)
            {
                var limits = ChangeAt(context.Season, context.PopulationOf(place), horizon);
                var from = joint.DrawnOrReported(round.EndDate(-1), observed[place]);
                var to = joint.DrawnOrReported(round.EndDate(horizon), observed[place]);
                if (limits is { } change && from is not null && to is not null)
                {
                    var task = new ForecastTask(round.HubDate, context.Target, place, horizon, round.EndDate(horizon));
                    forecasts.Add(new Forecast(task, change.Predict(from, to)));
                }
                else
                {
                    unknown.Add(place);
                }
            }
        }

        var places = Wording.List(unknown.Distinct().Select(context.Snapshot.Geography.Describe), 6);
        return context.Finish(
            forecasts,
            unknown.Count == 0
                ? paths.Reasons
                : [.. paths.Reasons, $"For {places}, the population or the newest count is unknown."]
        );
    }

    /// <summary>
    /// The thresholds as counts; null if the population, or the rates for the season and horizon, are unknown.
    /// </summary>
    public RateChange? ChangeAt(Season season, double? population, int horizon)
    {
        var rates = ThresholdsOf(season);
        if (rates is null || population is not { } residents || horizon < 0 || horizon >= rates.Stable.Count)
        {
            return null;
        }

        var stable = rates.Stable[horizon] * residents / Per;
        var large = rates.Large[horizon] * residents / Per;
        return new RateChange(Math.Max(LeastChange, stable), large);
    }

    private RateThresholds? ThresholdsOf(Season season) =>
        Thresholds
            .Where(entry => entry.Key.StartYear <= season.StartYear)
            .OrderBy(entry => entry.Key.StartYear)
            .LastOrDefault()
            .Value;
}
