namespace Flusion.Core;

/// <summary>What a model gives back.</summary>
/// <param name="Forecasts">Unrounded, finite and with quantiles in rising order.</param>
public sealed record ForecastResult(IReadOnlyList<Forecast> Forecasts)
{
    /// <summary>
    /// Why each place without a forecast has none, as a clause such as "it needs 17 weeks of data and has 5".
    /// </summary>
    public IReadOnlyDictionary<LocationCode, string> LeftOut
    {
        get => Reasons.ToDictionary(place => place.Key, place => place.Value.ToString());
        init => Reasons = value.ToDictionary(place => place.Key, place => Message.Verbatim(place.Value));
    }

    /// <summary>What the user should know before trusting the forecasts.</summary>
    public IReadOnlyList<string> Warnings
    {
        get => [.. Messages.Select(message => message.ToString())];
        init => Messages = [.. value.Select(Message.Verbatim)];
    }

    /// <summary><see cref="LeftOut"/> as data.</summary>
    internal IReadOnlyDictionary<LocationCode, Message> Reasons { get; init; } =
        new Dictionary<LocationCode, Message>();

    /// <summary><see cref="Warnings"/> as data.</summary>
    internal IReadOnlyList<Message> Messages { get; init; } = [];

    /// <summary>
    /// Whatever else the fit yields, such as feature importance. A consumer picks out the types that it knows.
    /// </summary>
    internal IReadOnlyList<object> Attachments { get; init; } = [];

    /// <summary>For an ensemble, what each member gave, by name.</summary>
    internal IReadOnlyList<(string Name, ForecastResult Result)> Members { get; init; } = [];
}
