using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>
/// A table in which every row has a date. If the dates ran across the columns, it has been made long.
/// </summary>
internal sealed record DatedTable(CellTable Table, TimeChoice Times)
{
    private const int FewestPeriodsAcross = 3;
    private const string PeriodColumn = "period";

    /// <summary>The cells that stood below the dates, if those ran across the columns.</summary>
    public CellColumn? StackedValues { get; init; }

    /// <summary>The rows that were left out for want of a date, other than totals and footnotes.</summary>
    public int UndatedRows { get; init; }

    /// <summary>
    /// The error for the first of those rows that has a number. Only a list of cases can do without it.
    /// </summary>
    public InputException? UndatedValueFault { get; init; }

    public static DatedTable Of(CellTable table, TableShape shape, TextOptions text, ReadingLog log)
    {
        var isAcross =
            table.Columns.Count(column => PeriodSpelling.IsSpelledPeriod(column.Name)) >= FewestPeriodsAcross;
        var times = isAcross ? null : TimeChoice.Find(table, shape, text);
        var isStacked = times is null;
        if (isStacked && StackPeriods(table) is { } stacked)
        {
            table = stacked;
            shape = shape with { Value = [], DateColumn = null };
            times = TimeChoice.Find(WithoutValues(table), shape, text);
        }

        if (times is null)
        {
            throw NoDates(table);
        }

        if (times.Event.Ambiguity is { } ambiguity)
        {
            throw ambiguity;
        }

        var dated = new DatedTable(table, times) { StackedValues = isStacked ? table.Columns[^1] : null };
        return times.Event.DatedRows == table.RowCount ? dated : dated.WithoutUndatedRows(log);
    }

    private static CellTable WithoutValues(CellTable stacked) =>
        stacked with
        {
            Columns = [.. stacked.Columns.SkipLast(1)],
        };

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

    private static InputException NoDates(CellTable table) =>
        new(
            table.Where,
            $"none of the columns {CellTable.Describe(table.Columns)} dates the rows.",
            "The table needs days such as 2024-01-31, weeks such as 2024-W05, months such as 2024-01, "
                + "or a column of years beside one of weeks or months."
        );

    private DatedTable WithoutUndatedRows(ReadingLog log)
    {
        var days = Times.Event.Days;
        var lastDated = Array.FindLastIndex(days, day => day != RowTimes.Undated);
        var kept = new List<int>();
        var undated = new List<int>();
        var surplusWeeks = 0;
        var years = YearlyTotals();
        for (var row = 0; row < days.Length; row++)
        {
            var cell = Times.Event.Column[row];
            if (days[row] != RowTimes.Undated)
            {
                kept.Add(row);
            }
            else if (IsSurplusWeek(cell))
            {
                surplusWeeks += StackedValues?[row].IsEmpty == true ? 0 : 1;
            }
            else if (!years.Contains(row) && !IsTotalOrNote(row, isBelow: row > lastDated))
            {
                RefuseMistypedDate(row);
                undated.Add(row);
            }
        }

        if (surplusWeeks > 0)
        {
            log.Warnings.Add(
                $"Left out {Wording.Count(surplusWeeks, "row")} of a week 53 in a year that has 52 weeks. "
                    + "If the weeks end on another day, pass --week-ends."
            );
        }

        if (years.Count > 0)
        {
            log.Notes.Add($"Passed over {Wording.Count(years.Count, "row")} that each cover a whole year.");
        }

        var withNumber = undated.FindIndex(HasNumbers);
        return Take(kept) with
        {
            UndatedRows = undated.Count,
            UndatedValueFault = withNumber < 0 ? null : NotADate(undated[withNumber]),
        };
    }

    /// <summary>The rows with a bare year among weeks or months. A single one is likelier a typing error.</summary>
    private HashSet<int> YearlyTotals()
    {
        if (Times.Event is not { Numbered: not null, Columns: [var periods] })
        {
            return [];
        }

        var rows = Enumerable.Range(0, Table.RowCount).Where(row => Times.Event.Days[row] == RowTimes.Undated);
        var years = rows.Where(row => PeriodSpelling.YearOf(periods[row].Text) is not null).ToHashSet();
        return years.Count > 1 ? years : [];
    }

    private bool IsSurplusWeek(Cell cell) =>
        Times.Event.Numbered == Period.Week
        && (PeriodSpelling.Numbered(cell.Text) ?? PeriodSpelling.Part(cell.Text))?.Number == 53;

    private bool IsTotalOrNote(int row, bool isBelow)
    {
        var cells = Table.Columns.Select(column => column[row]).ToList();
        var words = cells.FindAll(cell => cell.Kind == CellKind.Text && char.IsLetter(cell.Text[0]));
        var isTotal = words.Exists(cell => NameHints.Total.IsIn(cell.Text));
        var date = Times.Event.Column[row];
        var startsWithWord = date.Kind == CellKind.Text && !char.IsDigit(date.Text[0]);
        var isFootnote = isBelow && !HasNumbers(row) && cells.Count(cell => !cell.IsEmpty) <= 3 && startsWithWord;
        return (isTotal && (date.IsEmpty || startsWithWord)) || isFootnote || (isBelow && IsSummary(date));
    }

    private bool HasNumbers(int row) => Table.Columns.Except(Times.Columns).Any(column => column[row].HasNumber);

    private static bool IsSummary(Cell date) => date.Kind == CellKind.Text && !date.Text.Any(char.IsDigit);

    private void RefuseMistypedDate(int row)
    {
        if (Times.Event.Column[row].Text.Any(char.IsDigit))
        {
            throw NotADate(row);
        }
    }

    private InputException NotADate(int row)
    {
        var column = Times.Event.Columns.FirstOrDefault(each => each[row].IsEmpty) ?? Times.Event.Column;
        var noun = Times.Event.Numbered is { } period ? Timeline.NounOf(period) : "date";
        return Table.Fault(column, row, $"is not a {noun} like the others.", "Correct it, or remove the row.");
    }

    private DatedTable Take(List<int> rows)
    {
        var table = Table.Take(rows);
        var replaced = Table.Columns.Zip(table.Columns).ToDictionary();
        var chosen = Times.Event.Take(rows) with { Note = Times.Event.Note };
        var later = Times.Later.Select(times => times.Take(rows) with { Ambiguity = times.Ambiguity });
        var columns = Times.Columns.Select(column => replaced[column]).ToHashSet();
        return new DatedTable(table, new TimeChoice(chosen, [.. later], columns))
        {
            StackedValues = StackedValues is null ? null : replaced[StackedValues],
        };
    }
}
