namespace Flusion.IO.UserTables;

/// <summary>A further column of a table, such as calls or rainfall, that may move before the forecast one.</summary>
/// <param name="Name">The column's name.</param>
/// <param name="Values">
/// For each of the table's series, a value for each period from the table's first; a gap is NaN. All are of one
/// length, which exceeds the timeline's where the signal is newer than the forecast values. They may be negative.
/// </param>
internal sealed record LeadingSignal(string Name, IReadOnlyList<double[]> Values)
{
    /// <summary>Whether all series have the same values.</summary>
    public bool IsCommon { get; init; }

    /// <summary>The signal as it was published, if the table has versions or is a folder of exports.</summary>
    public IReadOnlyList<TableRelease> Releases { get; init; } = [];
}
