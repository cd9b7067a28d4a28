using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>A column held in memory: its distinct cells, and for each row which of them it has.</summary>
internal sealed class CellColumn
{
    // A few cells of text among numbers are typing errors, to be reported. Among labels, "<5" and "1-4" are ages.
    private const int LeastNumbersPerText = 4;

    private const string UnnamedStart = "column ";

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

        var numbers = CountRows(cell => cell.Kind == CellKind.Number);
        var texts = CountRows(cell => cell.Kind == CellKind.Text);
        IsNumeric = FilledRows > 0 && numbers >= LeastNumbersPerText * texts;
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

    /// <summary>The full name in quotes, for a message.</summary>
    public string Shown => CellText.Shown(FullName);

    public bool HasName =>
        !Name.StartsWith(UnnamedStart, StringComparison.Ordinal) || !Name[UnnamedStart.Length..].All(char.IsAsciiDigit);

    /// <summary>The name by which options know a column that has none in its header.</summary>
    public static string Unnamed(int index) => UnnamedStart + (index + 1).Text();

    /// <summary>A row's cell for a message, as in: "abc" in column "value".</summary>
    public Message Describe(int row) => TableReader.DescribeCell(this[row].Text, FullName);

    /// <summary>The same column with other content. Cells that no row has are dropped.</summary>
    public CellColumn With(IReadOnlyList<Cell> cells, int[] codes) => Compacted(cells, codes.Length, row => codes[row]);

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
    public CellColumn Take(IReadOnlyList<int> rows) => Compacted(Cells, rows.Count, index => Codes[rows[index]]);

    private CellColumn Compacted(IReadOnlyList<Cell> all, int rows, Func<int, int> codeOf)
    {
        var cells = new List<Cell>();
        var newCodes = new int[all.Count];
        Array.Fill(newCodes, -1);
        var codes = new int[rows];
        for (var row = 0; row < rows; row++)
        {
            var code = codeOf(row);
            if (newCodes[code] < 0)
            {
                newCodes[code] = cells.Count;
                cells.Add(all[code]);
            }

            codes[row] = newCodes[code];
        }

        return new CellColumn(Name, cells, codes) { Heading = Heading, NumberFault = NumberFault };
    }
}
