namespace Flusion.IO.UserTables;

/// <summary>
/// Some publishers leave a count empty, and say why in the next column: a dash for no cases, and a letter for a count
/// that is unknown.
/// </summary>
internal static class ValueFlags
{
    private const int LongestFlag = 3;

    /// <summary>Moves such flags into the empty cells, and drops their columns.</summary>
    public static CellTable Merge(CellTable table, ReadingLog log)
    {
        var columns = table.Columns.ToList();
        for (var index = columns.Count - 1; index > 0; index--)
        {
            if (AreFlagsOf(columns[index], columns[index - 1]))
            {
                log.Remark(new Message("flags", ("flags", columns[index].Shown), ("column", columns[index - 1].Shown)));
                columns[index - 1] = Merged(columns[index], columns[index - 1]);
                columns.RemoveAt(index);
            }
        }

        return table with
        {
            Columns = columns,
        };
    }

    private static bool IsDash(Cell cell) => cell is { Kind: CellKind.Blank, Text.Length: > 0 };

    private static bool AreFlagsOf(CellColumn flags, CellColumn values)
    {
        var areFlags =
            flags.Cells.Any(IsDash) && flags.Cells.All(cell => !cell.HasNumber && cell.Text.Length <= LongestFlag);
        var rows = Enumerable.Range(0, flags.Codes.Length);
        return areFlags
            && values.IsNumeric
            && rows.All(row => flags[row].Text.Length == 0 || values[row].Text.Length == 0);
    }

    private static CellColumn Merged(CellColumn flags, CellColumn values)
    {
        var meanings = flags.Cells.Select(flag =>
            IsDash(flag) ? Cell.OfNumber(0) : new Cell(flag.Text, CellKind.Missing)
        );
        var codes = new int[values.Codes.Length];
        for (var row = 0; row < codes.Length; row++)
        {
            codes[row] = flags[row].Text.Length > 0 ? values.Cells.Count + flags.Codes[row] : values.Codes[row];
        }

        return values.With([.. values.Cells, .. meanings], codes);
    }
}
