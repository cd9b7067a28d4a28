namespace Flusion.IO.UserTables;

/// <summary>A wide table made long: several columns of values become one, beside a column of their names.</summary>
/// <param name="Table">The long table.</param>
/// <param name="Names">The names of the stacked columns.</param>
/// <param name="Values">Their cells.</param>
/// <param name="SourceRows">For each row, the row of the wide table that it comes from.</param>
internal sealed record Stacking(CellTable Table, CellColumn Names, CellColumn Values, int[] SourceRows)
{
    public const string ValuesHeader = "value";

    private const long MostCells = 100_000_000;

    /// <param name="wide">The table.</param>
    /// <param name="stacked">The columns of values.</param>
    /// <param name="kept">The columns that are repeated beside them. They come first, in this order.</param>
    /// <param name="label">Gives the text that stands for each stacked column.</param>
    /// <param name="namesHeader">The name of the column of those texts.</param>
    public static Stacking Of(
        CellTable wide,
        IReadOnlyList<CellColumn> stacked,
        IReadOnlyList<CellColumn> kept,
        Func<CellColumn, string> label,
        string namesHeader
    )
    {
        if ((long)wide.RowCount * stacked.Count * (kept.Count + 2) > MostCells)
        {
            throw Text.InputLimits.Exceeded(wide.Where, Text.Limited.StackedCells, MostCells);
        }

        var sourceRows = new int[wide.RowCount * stacked.Count];
        var nameCodes = new int[sourceRows.Length];
        var valueCodes = new int[sourceRows.Length];
        var valueCells = new List<Cell>();
        foreach (var (index, column) in stacked.Index())
        {
            RefuseText(wide, column);
            for (var row = 0; row < wide.RowCount; row++)
            {
                var longRow = (index * wide.RowCount) + row;
                sourceRows[longRow] = row;
                nameCodes[longRow] = index;
                valueCodes[longRow] = valueCells.Count + column.Codes[row];
            }

            valueCells.AddRange(column.Cells);
        }

        var names = new CellColumn(namesHeader, [.. stacked.Select(label).Select(NameCell)], nameCodes);
        var values = new CellColumn(ValuesHeader, valueCells, valueCodes);
        var repeated = (wide with { Columns = kept }).Take(sourceRows);
        return new Stacking(
            repeated with
            {
                Columns = [.. repeated.Columns, names, values],
                IsStacked = true,
            },
            names,
            values,
            sourceRows
        );
    }

    /// <summary>Stops at the first cell of a column of values that is neither a number nor missing.</summary>
    public static void RefuseText(CellTable table, CellColumn values)
    {
        if (values.NumberFault is not null)
        {
            throw values.NumberFault;
        }

        if (values.Cells.Any(cell => cell.Kind == CellKind.Text))
        {
            var row = Array.FindIndex(values.Codes, code => values.Cells[code].Kind == CellKind.Text);
            throw new InputException(
                new Message("not-a-number", ("cell", values.Describe(row))).At(table.WhereIs(row))
            );
        }
    }

    private static Cell NameCell(string text) => new(text, CellKind.Text);
}
