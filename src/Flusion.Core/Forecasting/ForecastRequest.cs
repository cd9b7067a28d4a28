namespace Flusion.Core;

/// <summary>What a model is asked for.</summary>
/// <param name="Target">The hub's name for the quantity.</param>
/// <param name="Signal">The snapshot's signal to forecast, in its published units.</param>
/// <param name="Locations">The places; each has a series in that signal.</param>
/// <param name="Horizons">
/// Steps after the reference date, in rising order. A model may pass over those that are already observed.
/// </param>
/// <param name="Levels">The quantile levels.</param>
public sealed record ForecastRequest(
    string Target,
    string Signal,
    IReadOnlyList<LocationCode> Locations,
    IReadOnlyList<int> Horizons,
    QuantileLevelSet Levels
)
{
    /// <summary>
    /// How many sample paths a model that simulates them adds to its quantiles. Other models ignore this.
    /// </summary>
    public int Paths { get; init; }

    /// <summary>The task for one place and horizon.</summary>
    public ForecastTask TaskFor(Round round, LocationCode location, int horizon) =>
        new(round.HubDate, Target, location, horizon, round.EndDate(horizon));
}
