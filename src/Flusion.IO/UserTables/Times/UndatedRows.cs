namespace Flusion.IO.UserTables;

/// <summary>Finds out why each row without a date has none, and accounts for it.</summary>
internal sealed class UndatedRows(DatedTable dated, ReadingLog log)
{
    // A note may have a mark, a text and a source.
    private const int MostCellsOfNote = 3;

    private readonly CellTable table = dated.Table;
    private readonly RowTimes times = dated.Times.Event;

    private enum Reason
    {
        TotalOrNote,
        WholeYear,
        SurplusWeek,
        PeriodUnknown,
        Unexplained,
    }

    /// <summary>The rows that have a date, with those whose lack of one is unexplained beside them.</summary>
    public DatedTable SetApart()
    {
        var lastDated = Array.FindLastIndex(times.Days, day => day != RowTimes.Undated);
        var rows = Enumerable.Range(0, table.RowCount).Where(row => times.Days[row] == RowTimes.Undated).ToList();

        // A single bare year among weeks or months is likelier a typing error than a total.
        var hasYears = rows.Count(IsBareYear) > 1;
        var byReason = rows.ToLookup(row =>
            hasYears && IsBareYear(row) ? Reason.WholeYear : ReasonFor(row, row > lastDated)
        );
        log.LeaveOut(table, byReason[Reason.TotalOrNote], new Message("because-note"));
        log.Remark(log.LeaveOut(table, byReason[Reason.WholeYear], new Message("because-whole-year")));
        log.Remark(log.LeaveOut(table, byReason[Reason.PeriodUnknown], new Message("because-period-unknown")));
        var surplus = byReason[Reason.SurplusWeek]
            .Where(row => dated.StackedValues is not { } values || values[row].Number > 0);
        log.Warn(log.LeaveOut(table, surplus, new Message("because-surplus-week")));

        var unexplained = byReason[Reason.Unexplained].ToHashSet();
        var undated = unexplained.Count > 0 ? dated.Where(unexplained.Contains) : null;
        return dated.Where(row => times.Days[row] != RowTimes.Undated) with { Undated = undated };
    }

    private Reason ReasonFor(int row, bool isBelow)
    {
        var date = times.Column[row];
        var number = (PeriodSpelling.Numbered(date.Text) ?? PeriodSpelling.Part(date.Text))?.Number;
        if (
            times.Numbered == Period.Week
            && number == WeekNumbering.LeapWeek
            && !times.Columns.Any(column => column[row].IsEmpty)
        )
        {
            return Reason.SurplusWeek;
        }

        // In a list, a case of unknown onset is like one whose cell is empty.
        var saysUnknown = times.Columns.Any(column => NameHints.Unknown.IsIn(column[row].Text));
        if (saysUnknown && dated.Times.Later.Count == 0 && dated.HasNumbers(row))
        {
            return Reason.PeriodUnknown;
        }

        if (
            !saysUnknown
            && (date.Text.Length > 0 || dated.Times.Later.All(later => later.Days[row] == RowTimes.Undated))
            && IsTotalOrNote(row, isBelow)
        )
        {
            return Reason.TotalOrNote;
        }

        return date.Text.Any(char.IsDigit) ? throw dated.NotADate(row) : Reason.Unexplained;
    }

    private bool IsBareYear(int row) =>
        times is { Numbered: not null, Columns: [var periods] } && PeriodSpelling.YearOf(periods[row].Text) is not null;

    private bool IsTotalOrNote(int row, bool isBelow)
    {
        var cells = table.Columns.Select(column => column[row]).ToList();
        var isTotal = cells.Exists(cell =>
            cell.Kind == CellKind.Text && char.IsLetter(cell.Text[0]) && NameHints.Total.IsIn(cell.Text)
        );
        var date = times.Column[row];
        var startsWithWord = date.Kind == CellKind.Text && !char.IsDigit(date.Text[0]);
        var isFootnote =
            startsWithWord && !dated.HasNumbers(row) && cells.Count(cell => !cell.IsEmpty) <= MostCellsOfNote;
        var isSummary = startsWithWord && !date.Text.Any(char.IsDigit);
        var hasTotalForYear = times.Columns.Any(column => NameHints.IsTotal(column[row].Text));
        return (isTotal && (date.IsEmpty || startsWithWord))
            || hasTotalForYear
            || (isBelow && (isFootnote || isSummary));
    }
}
