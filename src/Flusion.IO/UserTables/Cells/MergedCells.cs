namespace Flusion.IO.UserTables;

/// <summary>
/// A sheet with merged cells gives a year, a date or a label once, and leaves the rows below it empty.
/// </summary>
internal static class MergedCells
{
    private const int LeadingColumns = 3;

    /// <summary>Repeats such cells downwards, in the first columns of a table.</summary>
    public static CellTable Fill(CellTable table)
    {
        var columns = table.Columns.ToList();
        for (var index = 0; index < Math.Min(LeadingColumns, columns.Count - 2) && IsMerged(columns[index]); index++)
        {
            columns[index] = FillDown(columns[index]);
        }

        return table with
        {
            Columns = columns,
        };
    }

    /// <summary>Whether the column starts with a value, and nearly every value has empty cells below it.</summary>
    private static bool IsMerged(CellColumn column)
    {
        var isText = !column.IsNumeric || column.Cells.All(cell => cell.IsEmpty || IsYearOrTotal(cell.Text));
        var starts = 0;
        var spans = 0;
        for (var row = 0; row < column.Codes.Length && isText; row++)
        {
            if (column[row].Text.Length > 0)
            {
                starts++;
                spans += row + 1 == column.Codes.Length || column[row + 1].Text.Length == 0 ? 1 : 0;
            }
        }

        return isText && column[0].Text.Length > 0 && 2 * starts <= column.Codes.Length + 1 && spans >= starts - 1;
    }

    private static bool IsYearOrTotal(string text) =>
        PeriodSpelling.YearOf(text) is not null || NameHints.IsTotal(text);

    private static CellColumn FillDown(CellColumn column)
    {
        var sourceRows = new int[column.Codes.Length];
        for (var row = 1; row < sourceRows.Length; row++)
        {
            sourceRows[row] = column[row].Text.Length == 0 ? sourceRows[row - 1] : row;
        }

        return column.Take(sourceRows);
    }
}
