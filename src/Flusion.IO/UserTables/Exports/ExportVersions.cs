namespace Flusion.IO.UserTables;

/// <summary>Joins the exports of one table into one long table, in which each is a version.</summary>
internal static class ExportVersions
{
    /// <param name="name">What messages call the whole.</param>
    /// <param name="exports">The oldest first. The newest gives the columns.</param>
    public static DatedTable Join(string name, IReadOnlyList<Export> exports)
    {
        var newest = exports[^1].Dated;
        var tables = exports.Select(export => export.Dated.Table).ToList();

        // A column of labels that some exports lack would split each series in two.
        var own = newest
            .Table.Columns.Except(newest.Times.Columns)
            .Where(column => column.HasName || !column.IsNumeric);
        var kept = own.Where(column =>
            column.IsNumeric || tables.TrueForAll(table => ColumnLike(column, table) is not null)
        );
        var columns = kept.Select(column =>
                Joined(column, tables, tables.ConvertAll(table => ColumnLike(column, table)))
            )
            .ToList();
        var dates = Joined(
            newest.Times.Event.Column,
            tables,
            [.. exports.Select(export => export.Dated.Times.Event.Column)]
        );
        var files = new CellColumn(
            "file",
            [.. exports.Select(export => new Cell(export.Dated.Table.Name, CellKind.Text))],
            [.. tables.SelectMany((table, index) => Enumerable.Repeat(index, table.RowCount))]
        );
        var whole = new CellTable(name, [dates, .. columns], [.. tables.SelectMany(table => table.Lines)])
        {
            Files = files,
            IsStacked = newest.Table.IsStacked,
        };
        var longest = exports.MaxBy(export => export.Dated.Times.Event.Groups.Count)!.Dated.Times.Event;
        var times = longest with
        {
            Columns = [dates],
            Days = [.. exports.SelectMany(export => DaysLike(longest, export.Dated.Times.Event))],
        };
        return new DatedTable(whole, new TimeChoice(times, [], new HashSet<CellColumn> { dates }));
    }

    /// <summary>An export's dates, moved to the other end of their weeks if it names them by that end.</summary>
    private static IEnumerable<int> DaysLike(RowTimes usual, RowTimes own)
    {
        static int ToEnd(RowTimes times) => times.Position?.Best == DatePosition.Start ? RowTimes.DaysInWeek - 1 : 0;
        var shift = ToEnd(own) - ToEnd(usual);
        var alignsWeekdays = (own.Days[0] + shift - usual.Days[0]) % RowTimes.DaysInWeek == 0;
        return own.Days.Select(day => alignsWeekdays ? day + shift : day);
    }

    /// <summary>Two exports of one day must be copies of each other, since nothing says which is the newer.</summary>
    public static void RefuseSharedDays(IReadOnlyList<TableRelease> releases)
    {
        foreach (var (first, second) in releases.Zip(releases.Skip(1)))
        {
            if (first.PublishedOn == second.PublishedOn && !first.Values.SequenceEqual(second.Values))
            {
                throw new InputException(
                    new Message(
                        "exports-share-day",
                        ("first", first.Source.Path),
                        ("second", second.Source.Path),
                        ("date", first.PublishedOn)
                    )
                );
            }
        }
    }

    private static CellColumn? ColumnLike(CellColumn column, CellTable table) =>
        table.Columns.FirstOrDefault(other => Export.KeyOf(other) == Export.KeyOf(column));

    /// <summary>One column of all exports. It is empty in those that lack it.</summary>
    private static CellColumn Joined(CellColumn model, List<CellTable> tables, List<CellColumn?> columns)
    {
        var cells = new List<Cell>();
        var codeOf = new Dictionary<(string, double), int>();
        int CodeOf(Cell cell)
        {
            if (codeOf.TryAdd((cell.Text, cell.Number), cells.Count))
            {
                cells.Add(cell);
            }

            return codeOf[(cell.Text, cell.Number)];
        }

        var codes = new List<int>();
        InputException? numberFault = null;
        foreach (var (table, column) in tables.Zip(columns))
        {
            var newCodes = (column?.Cells ?? [Cell.OfText("")]).Select(CodeOf).ToList();
            codes.AddRange(
                column?.Codes.Select(code => newCodes[code]) ?? Enumerable.Repeat(newCodes[0], table.RowCount)
            );
            numberFault ??= column?.NumberFault;
        }

        return new CellColumn(model.Name, cells, [.. codes]) { Heading = model.Heading, NumberFault = numberFault };
    }
}
