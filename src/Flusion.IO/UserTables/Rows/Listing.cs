namespace Flusion.IO.UserTables;

/// <summary>The values of a table in its own periods, just as its rows list them.</summary>
/// <param name="Grid">The newest version of each value.</param>
/// <param name="IsListed">For each series and period, whether the table has a value or says that it is unknown.</param>
/// <param name="Keys">The column of each label of a series; null for the label that names its column of values.</param>
/// <param name="KeptKeys">How many keys, from the first, are kept. Series are added up over the others.</param>
internal sealed record Listing(
    SeriesGrid Grid,
    IReadOnlyList<bool[]> IsListed,
    IReadOnlyList<CellColumn?> Keys,
    int KeptKeys
)
{
    /// <summary>What the values are called.</summary>
    public string ValueName { get; init; } = "";

    /// <summary>What the table says besides of what the values are, in columns with one label throughout.</summary>
    public string Indicator { get; init; } = "";

    /// <summary>Whether each column of values is another quantity, and not another place or group.</summary>
    public bool HasSeveralQuantities { get; init; }

    /// <summary>The versions, with indices of this grid; none if the table has only one.</summary>
    public IReadOnlyList<TableRelease> Releases { get; init; } = [];

    public SourceLine Where { get; init; }
}
