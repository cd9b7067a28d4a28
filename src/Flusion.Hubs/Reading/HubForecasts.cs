using Flusion.IO.Text;

namespace Flusion.Hubs;

/// <summary>The forecasts that were read from one or more hubs.</summary>
/// <param name="Layout">The hub's layout.</param>
/// <param name="Models">In order of id, each with its forecasts in order. Every model has at least one.</param>
/// <param name="Places">How the forecasts spell each place.</param>
internal sealed record HubForecasts(HubLayout Layout, IReadOnlyList<ModelForecasts> Models, PlaceSpellings Places)
{
    /// <summary>Names and populations of the places, as far as they are known.</summary>
    public Geography Geography => Places.Geography;

    /// <summary>
    /// The categories of each target with probabilities, lowest first, where the hub's rules or their names give an
    /// order.
    /// </summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string>> CategoryOrders { get; init; } =
        new Dictionary<string, IReadOnlyList<string>>();

    /// <summary>How ambiguous cells were read, which holds for the truth too.</summary>
    public TextOptions? Text { get; init; }

    public IEnumerable<Forecast> Forecasts => Models.SelectMany(model => model.Forecasts);
}
