using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>A table with the dates of its rows. If the dates ran across the columns, it has been made long.</summary>
internal sealed record DatedTable(CellTable Table, TimeChoice Times)
{
    /// <summary>Two columns may be named after dates for other reasons, such as a comparison of two weeks.</summary>
    public const int FewestPeriodsAcross = 3;

    private const string PeriodColumn = "period";

    /// <summary>The cells that stood below the dates, if those ran across the columns.</summary>
    public CellColumn? StackedValues => Table.IsStacked ? Table.Columns[^1] : null;

    /// <summary>The rows without a date, other than totals and footnotes. Only a list of cases may have such.</summary>
    public DatedTable? Undated { get; init; }

    /// <summary>Reads the cells of a table, keeps the rows that were asked for, and dates them.</summary>
    public static DatedTable Of(CellTable cells, TableShape shape, TextOptions text, ReadingLog log)
    {
        var table = RowFilter.Apply(ValueFlags.Merge(MergedCells.Fill(cells), log), shape.Where, log);
        var isAcross =
            table.Columns.Count(column => PeriodSpelling.IsSpelledPeriod(column.Name)) >= FewestPeriodsAcross;
        var times = isAcross ? null : TimeChoice.Find(table, shape, text);
        if (times is null && StackPeriods(table) is { } stacked)
        {
            table = stacked;
            times = TimeChoice.Find(table, shape with { Value = [], DateColumn = null }, text);
        }

        if (times is null)
        {
            throw new InputException(
                new Message("no-dates", ("columns", CellTable.Shown(table.Columns))).At(table.Where)
            );
        }

        if (times.Event.Ambiguity is { } ambiguity)
        {
            throw ambiguity;
        }

        var dated = new DatedTable(table, times);
        return times.Event.DatedRows == table.RowCount ? dated : new UndatedRows(dated, log).SetApart();
    }

    /// <summary>The table with only the rows that pass a test.</summary>
    public DatedTable Where(Func<int, bool> isKept)
    {
        var rows = Enumerable.Range(0, Table.RowCount).Where(isKept).ToArray();
        if (rows.Length == Table.RowCount)
        {
            return this;
        }

        var table = Table.Take(rows);
        var replaced = Table.Columns.Zip(table.Columns).ToDictionary();
        RowTimes Taken(RowTimes times) =>
            times with
            {
                Columns = [.. times.Columns.Select(column => replaced[column])],
                Days = Array.ConvertAll(rows, row => times.Days[row]),
            };
        var columns = Times.Columns.Select(column => replaced[column]).ToHashSet();
        return this with
        {
            Table = table,
            Times = Times with
            {
                Event = Taken(Times.Event),
                Later = [.. Times.Later.Select(Taken)],
                Columns = columns,
            },
        };
    }

    public bool HasNumbers(int row) =>
        Table.Columns.Any(column => column[row].HasNumber && !Times.Columns.Contains(column));

    /// <summary>The error for a row whose date cannot be read.</summary>
    public InputException NotADate(int row)
    {
        var column = Times.Event.Columns.FirstOrDefault(each => each[row].IsEmpty) ?? Times.Event.Column;
        var wrong = new Message(
            "cell-not-a-date",
            ("cell", column.Describe(row)),
            ("period", Times.Event.Numbered ?? Period.Day)
        );
        return new InputException(wrong.At(Table.WhereIs(row))) { Choices = Times.Alternatives };
    }

    /// <summary>Makes the table long if its header holds dates, weeks, months or years.</summary>
    private static CellTable? StackPeriods(CellTable table)
    {
        Func<string, bool>[] kinds =
        [
            PeriodSpelling.IsPeriod,
            name => (PeriodSpelling.YearOf(name) ?? PeriodSpelling.SeasonOf(name)) is not null,
            name => PeriodSpelling.Part(name) is not null,
        ];
        var across = kinds.Select(kind => ColumnsNamed(table, kind)).MaxBy(columns => columns.Count)!;
        if (across.Count < 2)
        {
            return null;
        }

        var kept = table.Columns.Except(across).ToList();
        return Stacking.Of(table, across, kept, PeriodIn, PeriodColumn).Table;
    }

    private static List<CellColumn> ColumnsNamed(CellTable table, Func<string, bool> matches) =>
        [.. table.Columns.Where(column => matches(PeriodIn(column)))];

    /// <summary>
    /// A column's name, with the year that stands above it, and without the X that R puts before a date.
    /// </summary>
    private static string PeriodIn(CellColumn column)
    {
        if (column.Name is ['X', >= '0' and <= '9', ..])
        {
            return column.Name[1..].Replace('.', '/');
        }

        return PeriodSpelling.YearOf(column.Heading) is { } year && PeriodSpelling.Part(column.Name) is not null
            ? $"{year.Text()} {column.Name}"
            : column.Name;
    }
}
