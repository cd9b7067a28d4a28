namespace Flusion.IO.UserTables;

/// <summary>A column held in memory: its distinct cells, and for each row which of them it has.</summary>
internal sealed class CellColumn
{
    public CellColumn(string name, IReadOnlyList<Cell> cells, int[] codes)
    {
        Name = name;
        Cells = cells;
        Codes = codes;
        RowsWith = new int[cells.Count];
        foreach (var code in codes)
        {
            RowsWith[code]++;
        }

        FilledRows = CountRows(cell => !cell.IsEmpty);

        // A few cells of text are typing errors, to be reported. In a column of labels, "<5" and "1-4" are ages.
        var numbers = CountRows(cell => cell.Kind == CellKind.Number);
        var texts = CountRows(cell => cell.Kind == CellKind.Text);
        IsNumeric = FilledRows > 0 && numbers >= 4 * texts;
    }

    public string Name { get; }

    /// <summary>What a header row above the column's own says about it, such as a place or a year.</summary>
    public string Heading { get; init; } = "";

    public IReadOnlyList<Cell> Cells { get; }

    /// <summary>For each row, its index in <see cref="Cells"/>.</summary>
    public int[] Codes { get; }

    /// <summary>For each of <see cref="Cells"/>, the number of rows that have it.</summary>
    public int[] RowsWith { get; }

    /// <summary>
    /// Why its numbers cannot be read, such as an unclear decimal mark. It matters only if they are used.
    /// </summary>
    public InputException? NumberFault { get; init; }

    public int FilledRows { get; }

    public bool IsNumeric { get; }

    public bool IsWhole => Cells.All(cell => !cell.HasNumber || double.IsInteger(cell.Number));

    /// <summary>The name with its heading, as in "Alder / cases".</summary>
    public string FullName => Heading.Length == 0 ? Name : $"{Heading} / {Name}";

    public Cell this[int row] => Cells[Codes[row]];

    public int CountRows(Func<Cell, bool> matches)
    {
        var rows = 0;
        for (var code = 0; code < Cells.Count; code++)
        {
            rows += matches(Cells[code]) ? RowsWith[code] : 0;
        }

        return rows;
    }

    /// <summary>The column with these rows, in this order; a row may be repeated.</summary>
    public CellColumn Take(IReadOnlyList<int> rows)
    {
        var cells = new List<Cell>();
        var newCodes = new int[Cells.Count];
        Array.Fill(newCodes, -1);
        var codes = new int[rows.Count];
        for (var index = 0; index < codes.Length; index++)
        {
            var code = Codes[rows[index]];
            if (newCodes[code] < 0)
            {
                newCodes[code] = cells.Count;
                cells.Add(Cells[code]);
            }

            codes[index] = newCodes[code];
        }

        return new CellColumn(Name, cells, codes) { Heading = Heading, NumberFault = NumberFault };
    }
}
