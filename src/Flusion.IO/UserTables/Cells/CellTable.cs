using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>A table held in memory column by column, so that each column can be judged by all its cells.</summary>
/// <param name="Name">What messages call it.</param>
/// <param name="Columns">Those that have a name or any content.</param>
/// <param name="Lines">The line of the file on which each row starts.</param>
internal sealed record CellTable(string Name, IReadOnlyList<CellColumn> Columns, int[] Lines)
{
    public int RowCount => Lines.Length;

    public SourceLine Where => new(Name);

    public static CellTable Read(TableText text, TextOptions options)
    {
        var layout = HeaderRows.Find(text);
        using var reader = new TableReader(text, layout.Start, options);
        var builders = new List<ColumnBuilder>();
        for (var column = 0; column < layout.Start.Header.Names.Count; column++)
        {
            builders.Add(new ColumnBuilder(reader, column));
        }

        var lines = new List<int>();
        while (reader.Read())
        {
            lines.Add(reader.Where.Line);
            foreach (var builder in builders)
            {
                builder.AddRow();
            }
        }

        var columns = builders.Zip(layout.Headings, (builder, heading) => builder.Build(heading));
        return new CellTable(text.Name, [.. columns.OfType<CellColumn>()], [.. lines]);
    }

    /// <summary>The column of a name, spelled exactly or else in any case and punctuation; null if none.</summary>
    public CellColumn? Find(string name) =>
        Columns.FirstOrDefault(column => column.FullName == name)
        ?? Columns.FirstOrDefault(column => IsSameName(column.FullName, name));

    /// <summary>The column that an option names.</summary>
    public CellColumn Require(string name, string option)
    {
        if (Find(name) is { } column)
        {
            return column;
        }

        var names = Columns.Select(each => each.FullName).ToList();
        throw new InputException(
            Where,
            $"{option} names {CellText.Shown(name)}, but there is no such column among {Describe(Columns)}.",
            $"Did you mean {CellText.Shown(Wording.Nearest(name, names) ?? "")}?"
        );
    }

    public static string Describe(IEnumerable<CellColumn> columns) =>
        Wording.List(columns.Select(column => CellText.Shown(column.FullName)));

    public static bool IsSameName(string name, string typed) =>
        CellText.Key(typed) is { Length: > 0 } key && CellText.Key(name) == key;

    /// <summary>The table with these rows, in this order; a row may be repeated.</summary>
    public CellTable Take(IReadOnlyList<int> rows) =>
        new(Name, [.. Columns.Select(column => column.Take(rows))], [.. rows.Select(row => Lines[row])]);

    /// <summary>The error for one cell, as in: line 7: "abc" in column "value" is not a number.</summary>
    public InputException Fault(CellColumn column, int row, string problem, string wayOut)
    {
        var cell = column[row].Text.Length == 0 ? "the empty cell" : CellText.Shown(column[row].Text);
        return new InputException(
            new SourceLine(Name, Lines[row]),
            $"{cell} in column {CellText.Shown(column.FullName)} {problem}",
            wayOut
        );
    }

    private sealed class ColumnBuilder
    {
        private readonly TableReader reader;
        private readonly int column;
        private readonly ColumnMemo<int> code;
        private readonly List<Cell> cells = [];
        private readonly List<int> codes = [];
        private InputException? numberFault;

        public ColumnBuilder(TableReader reader, int column)
        {
            this.reader = reader;
            this.column = column;
            code = reader.Memo(column, AddCell);
        }

        public void AddRow() => codes.Add(code.Value);

        public CellColumn? Build(string heading)
        {
            var name = reader.Header.Names[column];
            if (name.Length == 0 && cells.TrueForAll(cell => cell.IsEmpty))
            {
                return null;
            }

            return new CellColumn(name.Length > 0 ? name : $"column {(column + 1).Text()}", cells, [.. codes])
            {
                Heading = heading,
                NumberFault = numberFault,
            };
        }

        private int AddCell(string text)
        {
            cells.Add(NumberIn(text) is { } number ? new Cell(text, CellKind.Number, number) : Cell.OfText(text));
            return cells.Count - 1;
        }

        private double? NumberIn(string text)
        {
            if (!text.Any(char.IsDigit))
            {
                return null;
            }

            try
            {
                return reader.TryAmount(column);
            }
            catch (InputException ambiguity)
            {
                numberFault ??= ambiguity;
                return NumberSpelling.Parse(text, DecimalMark.Point) ?? 0;
            }
        }
    }
}
