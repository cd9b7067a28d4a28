namespace Flusion.Features;

/// <summary>A signal on the common scale.</summary>
/// <param name="Name">Its name in the configuration.</param>
/// <param name="Series">Each place that has a usable value, ordered by code.</param>
internal sealed record StandardisedSignal(string Name, IReadOnlyDictionary<LocationCode, StandardisedSeries> Series);

/// <summary>One place's series on the common scale.</summary>
/// <param name="Signal">The name of its signal.</param>
/// <param name="Place">The place.</param>
/// <param name="Values">The standardised values.</param>
/// <param name="Standardisation">The way there and back.</param>
internal sealed record StandardisedSeries(
    string Signal,
    Location Place,
    TimeSeries Values,
    Standardisation Standardisation
)
{
    public double Invert(double standardised) => Standardisation.Invert(standardised);
}
