using System.Text.Json;

namespace Flusion.Reports;

/// <summary>The observations of one target, as the page gets them.</summary>
internal interface IDrawnHistory
{
    IEnumerable<LocationCode> Places { get; }

    /// <summary>What writes the properties of one place's object, for a page with these rounds.</summary>
    Action<Utf8JsonWriter, LocationCode> WriterFor(IReadOnlyList<DateOnly> rounds);
}

/// <summary>Observations that are revised from release to release.</summary>
/// <param name="Latest">The values as they are known now.</param>
internal sealed record TargetHistory(Signal Latest) : IDrawnHistory
{
    /// <summary>
    /// The values as they were known in the round with a reference date; null where earlier releases are not at hand.
    /// </summary>
    public Func<DateOnly, Signal?> KnownIn { get; init; } = _ => null;

    public IEnumerable<LocationCode> Places => Latest.Series.Keys;

    public Action<Utf8JsonWriter, LocationCode> WriterFor(IReadOnlyList<DateOnly> rounds) =>
        new HistoryJson(this, rounds).WriteProperties;
}
