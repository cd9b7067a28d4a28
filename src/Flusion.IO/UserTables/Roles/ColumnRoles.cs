namespace Flusion.IO.UserTables;

/// <summary>What each column of a dated table is for.</summary>
/// <param name="Rows">What a row is.</param>
/// <param name="Values">The columns to forecast; none if each row is one case.</param>
/// <param name="Labels">Every column of labels that could tell series apart.</param>
/// <param name="Keys">Those that do tell them apart, before any are added up.</param>
/// <param name="By">Those of the keys that are kept in the result.</param>
internal sealed record ColumnRoles(
    RowMeaning Rows,
    IReadOnlyList<CellColumn> Values,
    IReadOnlyList<CellColumn> Labels,
    IReadOnlyList<CellColumn> Keys,
    IReadOnlyList<CellColumn> By
)
{
    /// <summary>When each row became known, if the table says.</summary>
    public RowTimes? Known { get; init; }

    /// <summary>The columns of leading signals and of limits, which are read beside the values.</summary>
    public IReadOnlyList<CellColumn> Beside { get; init; } = [];
}
