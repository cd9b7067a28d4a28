namespace Flusion.Core;

/// <summary>What a model gives back.</summary>
/// <param name="Forecasts">Unrounded, finite and with quantiles in rising order.</param>
public sealed record ForecastResult(IReadOnlyList<Forecast> Forecasts)
{
    /// <summary>
    /// Why each place without a forecast has none, as a clause such as "it needs 17 weeks of data and has 5".
    /// </summary>
    public IReadOnlyDictionary<LocationCode, string> LeftOut { get; init; } = new Dictionary<LocationCode, string>();

    /// <summary>What the user should know before trusting the forecasts.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>
    /// Whatever else the fit yields, such as feature importance. A consumer picks out the types that it knows.
    /// </summary>
    internal IReadOnlyList<object> Attachments { get; init; } = [];

    /// <summary>For an ensemble, what each member gave, by name.</summary>
    internal IReadOnlyList<(string Name, ForecastResult Result)> Members { get; init; } = [];
}
