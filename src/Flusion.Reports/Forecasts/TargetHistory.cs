namespace Flusion.Reports;

/// <summary>The observations of one target, which may be revised from release to release.</summary>
/// <param name="Latest">Each place's values as they are known now, in order of time. A gap is NaN.</param>
internal sealed record TargetHistory(IReadOnlyDictionary<LocationCode, IReadOnlyList<Observation>> Latest)
{
    public TargetHistory(Signal latest)
        : this(latest.Series.ToDictionary(place => place.Key, place => ReportedSeries.ValuesOf(place.Value))) { }

    /// <summary>
    /// The values as they were known in the round with a reference date; null where earlier releases are not at hand.
    /// </summary>
    public Func<DateOnly, Signal?> KnownIn { get; init; } = _ => null;

    /// <summary>Whether the latest values are those that the newest round knew.</summary>
    public bool IsAsOfNewestRound { get; init; }
}
