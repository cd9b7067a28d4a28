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

    /// <summary>What stands above the header.</summary>
    public string Title { get; init; } = "";

    /// <summary>
    /// The names of the columns that were not kept, since they differ in nearly every row of a long table.
    /// </summary>
    public IReadOnlyList<string> SetAside { get; init; } = [];

    /// <summary>Whether each row is one cell of a wide table.</summary>
    public bool IsStacked { get; init; }

    /// <summary>The days to add to a serial number that stands for a date.</summary>
    public int SerialOffset { get; init; }

    /// <summary>If the rows come from several files, the name of each row's.</summary>
    public CellColumn? Files { get; init; }

    public static CellTable Read(TableText text, TextOptions options, ReadingLog log)
    {
        var head = HeaderRows.Find(text);
        using var reader = new TableReader(text, head.Start, options);
        var width = head.Start.Header.Names.Count;
        var lines = new List<int>(MostRows(text, head.Start));
        var builders = Enumerable
            .Range(0, width)
            .Select(column => new ColumnBuilder(reader, column, lines.Capacity))
            .ToList();
        while (reader.Read())
        {
            lines.Add(reader.Where.Line);
            builders.ForEach(builder => builder.AddRow());
        }

        if (lines.Count == 0)
        {
            throw HeaderRows.NoRows(new SourceLine(text.Name), width);
        }

        AccountForOtherLines(text, head, reader, log);
        var columns = builders.Zip(head.Headings, (builder, heading) => builder.Build(heading));
        return new CellTable(text.Name, [.. columns.OfType<CellColumn>()], [.. lines])
        {
            Title = string.Join(' ', head.Titles),
            SetAside = [.. builders.Where(builder => builder.IsSetAside).Select(builder => builder.Name)],
            SerialOffset = text.SerialOffset,
        };
    }

    public static List<string> Shown(IEnumerable<CellColumn> columns) => [.. columns.Select(column => column.Shown)];

    public static bool IsSameName(string name, string typed) =>
        CellText.Key(typed) is { Length: > 0 } key && CellText.Key(name) == key;

    public SourceLine WhereIs(int row) => new(Files?[row].Text ?? Name, Lines[row]);

    /// <summary>The column of a name, spelled exactly or else in any case and punctuation; null if none.</summary>
    public CellColumn? Find(string name) =>
        Columns.FirstOrDefault(column => column.FullName == name)
        ?? Columns.FirstOrDefault(column => IsSameName(column.FullName, name));

    /// <summary>The column that a setting names.</summary>
    public CellColumn Require(string name, string setting)
    {
        if (Find(name) is { } column)
        {
            return column;
        }

        var nearest = Wording.Nearest(name, Columns.Select(each => each.FullName)) ?? "";
        var unknown = new Message(
            "no-such-column",
            ("setting", new Setting(setting)),
            ("name", CellText.Shown(name)),
            ("columns", Shown(Columns)),
            ("nearest", CellText.Shown(nearest))
        );
        throw new InputException(unknown.At(Where));
    }

    /// <summary>The single names in lists such as "a,b". A column's own name may hold commas.</summary>
    public IEnumerable<string> NamesIn(IEnumerable<string> lists) =>
        lists.SelectMany(list => Find(list) is null ? list.Split(',', StringSplitOptions.TrimEntries) : [list]);

    /// <summary>The table with these rows, in this order; a row may be repeated.</summary>
    public CellTable Take(IReadOnlyList<int> rows) =>
        this with
        {
            Columns = [.. Columns.Select(column => column.Take(rows))],
            Lines = [.. rows.Select(row => Lines[row])],
            Files = Files?.Take(rows),
        };

    /// <summary>A row has a line of its own, and a separator before each named column but the first.</summary>
    private static int MostRows(TableText text, TableStart start)
    {
        var bytes = text.Utf8.AsSpan();
        var returns = bytes.Count((byte)'\r') - bytes.Count("\r\n"u8);
        var leastBytes = Math.Max(1, start.Header.Names.Count(name => name.Length > 0));
        return Math.Min(bytes.Count((byte)'\n') + returns, bytes.Length / leastBytes) + 1;
    }

    private static void AccountForOtherLines(TableText text, HeaderRows head, TableReader reader, ReadingLog log)
    {
        if (head.Titles.Count > 0)
        {
            log.LeftOut.Add(
                new RowsLeftOut(head.Titles.Count, new SourceLine(text.Name, 1), new Message("because-title"))
            );
        }

        foreach (var lines in reader.PassedLines.GroupBy(passed => passed.IsAmongRows, passed => passed.Where))
        {
            var reason = lines.Key ? new Message("because-label-alone") : new Message("because-note");
            log.LeftOut.Add(new RowsLeftOut(lines.Count(), lines.First(), reason));
            log.Remark(lines.Key ? log.LeftOut[^1].AsNote() : null);
        }

        if (text.HiddenRows is [var first, ..])
        {
            var hidden = new Message(
                "hidden-rows",
                ("count", text.HiddenRows.Count),
                ("setting", new Setting("where"))
            );
            log.Warn(hidden.At(new SourceLine(text.Name, first)));
        }
    }
}
