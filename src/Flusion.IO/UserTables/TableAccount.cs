using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>Accounts for every column and row of a table: used, or left out and why.</summary>
internal sealed class TableAccount(DatedTable dated, ColumnRoles roles, TableShape shape, ReadingLog log)
{
    private readonly CellTable table = dated.Table;

    public List<TableColumnUse> Columns() =>
        [
            .. table.Columns.Select(column => new TableColumnUse(column.FullName, column.IsNumeric, UseOf(column))),
            .. table.SetAside.Select(name => new TableColumnUse(name, IsNumeric: false, ColumnUse.Unused)),
        ];

    /// <summary>Null if all are used.</summary>
    public Message? NoteOnUnusedColumns()
    {
        var unused = Columns()
            .Where(column => column.Use == ColumnUse.Unused)
            .Select(column => CellText.Shown(column.Name))
            .ToList();
        return unused.Count == 0 ? null : new Message("not-used", ("columns", unused));
    }

    /// <summary>Accounts for the rows whose dates lie before or after the periods that were kept.</summary>
    public void LeaveOutRowsOutside(Timeline kept, PeriodAxis axis, bool hasRunningTotals)
    {
        var days = dated.Times.Event.Days;
        var endOf = axis.IndexOfDay.Keys.ToDictionary(day => day, axis.EndOf);
        var rows = Enumerable.Range(0, table.RowCount).Where(row => endOf.ContainsKey(days[row]));

        // The first difference of a running total uses the period before it.
        var before = kept.EndOf(hasRunningTotals ? -2 : -1);
        log.LeaveOut(
            table,
            rows.Where(row => endOf[days[row]] <= before),
            new Message("because-before", ("period", kept.Period), ("date", kept.Ends[0]))
        );
        log.LeaveOut(
            table,
            rows.Where(row => endOf[days[row]] > kept.Ends[^1]),
            new Message("because-after", ("period", kept.Period), ("date", kept.Ends[^1]))
        );
    }

    public List<Message> Sentences()
    {
        var sentences = new List<Message>();
        foreach (
            var alike in table
                .Columns.GroupBy(column => (Use: UseOf(column), Why: WhyUnused(column)))
                .OrderBy(alike => alike.Key.Use == ColumnUse.Unused)
        )
        {
            var columns = ("columns", (object?)CellTable.Shown(alike));
            sentences.Add(
                alike.Key.Why is { } why
                    ? new Message("columns-unused", columns, ("reason", why))
                    : new Message("columns-used", columns, ("use", alike.Key.Use))
            );
        }

        if (table.SetAside.Count > 0)
        {
            var names = table.SetAside.Select(CellText.Shown).ToList();
            sentences.Add(
                new Message("columns-unused", ("columns", names), ("reason", new Message("because-names-rows")))
            );
        }

        sentences.AddRange(log.LeftOut.Select(rows => rows.AsNote()));
        sentences.Add(log.LeftOut.Count == 0 ? new Message("all-rows-used") : new Message("other-rows-used"));
        return sentences;
    }

    private ColumnUse UseOf(CellColumn column)
    {
        if (roles.Values.Contains(column))
        {
            return ColumnUse.Values;
        }

        if (dated.Times.Event.Columns.Contains(column))
        {
            return ColumnUse.Dates;
        }

        if (roles.Known?.Columns.Contains(column) == true)
        {
            return ColumnUse.ReportDates;
        }

        if (roles.Beside.Contains(column))
        {
            return table.NamesIn(shape.Using).Any(name => table.Find(name) == column)
                ? ColumnUse.Signal
                : ColumnUse.Limit;
        }

        if (roles.Keys.Contains(column))
        {
            return roles.By.Contains(column) ? ColumnUse.Group : ColumnUse.AddedUp;
        }

        return ColumnUse.Unused;
    }

    private Message? WhyUnused(CellColumn column)
    {
        if (UseOf(column) != ColumnUse.Unused)
        {
            return null;
        }

        if (column.FilledRows == 0 || column.Cells.Count == 1)
        {
            return new Message("because-constant");
        }

        if (dated.Times.Columns.Contains(column) || NameHints.IsTimePart(column.Name))
        {
            return new Message("because-other-time");
        }

        if (roles.Labels.Contains(column))
        {
            return roles.Rows == RowMeaning.Cases
                ? new Message("because-not-grouped")
                : new Message("because-follows-others");
        }

        var isValue = column.IsNumeric && !NumberColumns.IsLabel(column, datesRepeat: false);
        return isValue ? new Message("because-not-chosen") : new Message("because-names-rows");
    }
}
