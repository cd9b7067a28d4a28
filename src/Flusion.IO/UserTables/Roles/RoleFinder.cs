namespace Flusion.IO.UserTables;

/// <summary>Settles which columns of a table hold its values, its groups and its dates of report.</summary>
internal sealed class RoleFinder(DatedTable dated, TableShape shape, IReadOnlyList<string> limitColumns)
{
    private readonly CellTable table = dated.Table;

    public static InputException NoValues(DatedTable dated)
    {
        var table = dated.Table;
        var numbers = table.Columns.Except(dated.Times.Columns).Where(column => column.IsNumeric);
        return new InputException(new Message("no-values", ("columns", CellTable.Shown(table.Columns))).At(table.Where))
        {
            Choices = [.. numbers.Reverse().Select(TableChoices.Value), TableChoices.EachRowIsCase()],
        };
    }

    /// <summary>The roles, and the table that they refer to, in which each label has one spelling.</summary>
    public (DatedTable Table, ColumnRoles Roles) Find(ReadingLog log)
    {
        var beside = ColumnsBeside();
        var columns = new SortedColumns(dated, shape, beside);
        var (rows, count) = shape.Rows switch
        {
            null => new RowRecognition(dated, columns).Find(log),
            RowMeaning.Cases => new RowReading(RowMeaning.Cases, RowRecognition.CountAmong(columns, table.Where)),
            var given => new RowReading(given.Value),
        };
        var known = rows == RowMeaning.Periods ? null : KnownDates(rows);
        var by = columns.By;
        if (rows == RowMeaning.Cases)
        {
            return (
                dated,
                new ColumnRoles(rows, count is null ? [] : [count], columns.Labels, by ?? [], by ?? [])
                {
                    Known = known,
                    Beside = beside,
                }
            );
        }

        var joined = Respellings.Join(dated, columns, log);
        columns = ReferenceEquals(joined, dated) ? columns : new SortedColumns(joined, shape, beside);
        var keys = KeysAmong(columns);
        var values = ValuesAmong(columns, keys, log);
        if (keys.Count == 0 && columns.By is null && values.Count == 1 && OnlyPlaceAmong(columns) is { } place)
        {
            keys = [place];
        }

        return (
            joined,
            new ColumnRoles(rows, values, columns.Labels, keys, columns.By ?? keys) { Known = known, Beside = beside }
        );
    }

    private static List<CellColumn> KeysAmong(SortedColumns columns)
    {
        var keys = columns.Groupings.Fewest(columns.Labels);
        if (columns.By is not { } by)
        {
            return keys;
        }

        var chosen = columns.Groupings.Of(by);
        return [.. by, .. keys.Where(key => !chosen.Determines(columns.Groupings.Of(key)))];
    }

    /// <summary>The one place of a table still names its series.</summary>
    private static CellColumn? OnlyPlaceAmong(SortedColumns columns)
    {
        var constant = columns.Labels.FindAll(label => columns.Groupings.Of(label).Count == 1 && !label.IsNumeric);
        var name = constant.Find(label => NameHints.Place.IsIn(label.Name) && !NameHints.Identifier.IsIn(label.Name));
        return name ?? (constant.Count == 1 ? constant[0] : null);
    }

    private List<CellColumn> ColumnsBeside()
    {
        var signals = table.NamesIn(shape.Using).Select(name => table.Require(name, "using"));
        var beside = signals.Concat(limitColumns.Select(LimitColumn)).Distinct().ToList();
        beside.ForEach(column => Stacking.RefuseText(table, column));
        if (beside.Intersect(table.NamesIn(shape.Value).Select(table.Find)).FirstOrDefault() is { } both)
        {
            throw new InputException(new Message("value-and-signal", ("column", both.Shown)).At(table.Where));
        }

        return beside;
    }

    private CellColumn LimitColumn(string name)
    {
        var unknown = new Message(
            "no-such-limit",
            ("setting", new Setting("threshold")),
            ("name", Text.CellText.Shown(name)),
            ("columns", CellTable.Shown(table.Columns))
        );
        return table.Find(name) ?? throw new InputException(unknown.At(table.Where));
    }

    private RowTimes? KnownDates(RowMeaning rows)
    {
        var later = dated.Times.Later;
        if (later.Count > 1)
        {
            var question = new Message(
                "which-report-date",
                ("columns", CellTable.Shown(later.Select(times => times.Column)))
            );
            throw new InputException(question.At(table.Where))
            {
                Choices = [.. later.Select(TableChoices.ReportDate), TableChoices.NoReportDate()],
            };
        }

        if (later.Count == 0 && rows == RowMeaning.Versions)
        {
            throw new InputException(
                new Message("no-version-dates", ("setting", new Setting("report_date"))).At(table.Where)
            );
        }

        return later is [var only] ? (only.Ambiguity is null ? only : throw only.Ambiguity) : null;
    }

    private List<CellColumn> ValuesAmong(SortedColumns columns, List<CellColumn> keys, ReadingLog log)
    {
        if (columns.Values.Count == 0)
        {
            throw NoValues(dated);
        }

        return columns.IsValueGiven || columns.Values.Count == 1
            ? columns.Values
            : new ValueChoice(table, columns, columns.Groupings.Of(keys)).Find(shape.Value is [TableShape.All], log);
    }
}
