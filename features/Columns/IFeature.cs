namespace Flusion.Features;

/// <summary>
/// An entry of a feature set. A record that implements this and has an <see cref="OptionTypeAttribute"/> can be listed
/// under <c>features:</c> in the configuration.
/// </summary>
internal interface IFeature
{
    IEnumerable<FeatureColumn> Columns(FeatureInputs inputs);
}

/// <summary>What features may draw on beside the series at hand.</summary>
/// <param name="Snapshot">What is known in the round.</param>
/// <param name="Series">Every series in the table.</param>
/// <param name="Standardised">Any signal of the configuration by name, on the table's scale.</param>
internal sealed record FeatureInputs(
    Snapshot Snapshot,
    IReadOnlyList<StandardisedSeries> Series,
    Func<string, StandardisedSignal> Standardised
)
{
    /// <summary>The snapshot's calendar, unless the seasons were found from the data.</summary>
    public EpiCalendar Calendar { get; init; } = Snapshot.Calendar;

    /// <summary>A mean over more places than this is taken over an even sample of them.</summary>
    public int MostPlacesInMean { get; init; } = int.MaxValue;
}
