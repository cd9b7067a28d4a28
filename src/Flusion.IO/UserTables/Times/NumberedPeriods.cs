using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>Dates rows by numbered weeks or months, which stand in one column or beside a column of years.</summary>
internal static class NumberedPeriods
{
    private const int MonthsInYear = 12;

    /// <summary>Null unless most of the column's cells are weeks or months with their year.</summary>
    public static RowTimes? InOneColumn(CellTable table, CellColumn column, TableShape shape)
    {
        var texts = column.Cells.Select(cell => CellText.Plain(cell.Text)).ToList();
        var filled = texts.Where(text => text.Any(char.IsDigit)).ToList();
        if (!filled.Take(20).Any(text => PeriodSpelling.Numbered(text) is not null))
        {
            return null;
        }

        var periods = texts.ConvertAll(PeriodSpelling.Numbered);
        var rows = column.Codes.Count(code => periods[code] is not null);
        var areSeasons = filled.TrueForAll(text => PeriodSpelling.SeasonOf(text) is not null);
        if (rows < 0.6 * column.FilledRows || areSeasons || (column.IsNumeric && !MostlyFollowEachOther(periods)))
        {
            return null;
        }

        return Dated(table, [column], column.Codes, periods, shape);
    }

    /// <summary>Gives each numbered period its last day.</summary>
    /// <param name="table">The table.</param>
    /// <param name="columns">The columns that hold the periods.</param>
    /// <param name="codes">For each row, its index in <paramref name="periods"/>.</param>
    /// <param name="periods">The distinct periods; null where a cell is none.</param>
    /// <param name="shape">What the user said.</param>
    public static RowTimes Dated(
        CellTable table,
        IReadOnlyList<CellColumn> columns,
        int[] codes,
        IReadOnlyList<NumberedPeriod?> periods,
        TableShape shape
    )
    {
        var known = periods.OfType<NumberedPeriod>().ToList();
        var kind = KindOf(known, columns[^1].Name, shape);
        var calendar = CalendarOf(known, string.Join(' ', columns.Select(column => column.Name)), shape);
        var ends = periods
            .Select(period => kind == Period.Week ? WeekEnd(period, calendar) : MonthEnd(period))
            .ToList();
        var times = new RowTimes(columns, [.. codes.Select(code => ends[code]?.DayNumber ?? RowTimes.Undated)])
        {
            Numbered = kind ?? Period.Month,
        };
        if (kind is null)
        {
            var row = Array.FindIndex(codes, code => periods[code] is not null);
            var wayOut = "Pass --period month or --period week.";
            return times with { Ambiguity = table.Fault(columns[^1], row, "may be a month or a week.", wayOut) };
        }

        if (known.Exists(period => period.Period is { } spelled && spelled != kind))
        {
            var kinds = RowGroups.By(codes.Length, row => periods[codes[row]]?.Period == Period.Week ? 1 : 0);
            var firstWeek = Array.FindIndex(codes, code => periods[code]?.Period == Period.Week);
            var wayOut = PeriodLengths.WayToKeep(table, kinds, firstWeek) ?? "Remove the rows of one kind.";
            var row = Array.FindIndex(codes, code => periods[code]?.Period == Period.Month);
            return times with
            {
                Ambiguity = table.Fault(columns[^1], row, "is a month, but others are weeks.", wayOut),
            };
        }

        var isAssumed = kind == Period.Week && shape.WeekEnds is null;
        return isAssumed ? times with { Note = NoteOn(calendar) } : times;
    }

    private static string NoteOn(EpiCalendar calendar) =>
        calendar == EpiCalendar.Iso
            ? "Numbered weeks are taken as ISO weeks, which end on Sunday; for MMWR weeks pass --week-ends saturday."
            : "Numbered weeks are taken as MMWR weeks, which end on Saturday; for ISO weeks pass --week-ends sunday.";

    private static Period? KindOf(List<NumberedPeriod> periods, string name, TableShape shape)
    {
        if (periods.Find(period => period.Period is not null).Period is { } spelled)
        {
            return spelled;
        }

        var beyondMonths = periods.Count(period => period.Number > MonthsInYear);
        if (NameHints.Month.IsIn(name) && 2 * beyondMonths < periods.Count)
        {
            return Period.Month;
        }

        if (beyondMonths > 0 || NameHints.Week.IsIn(name))
        {
            return Period.Week;
        }

        // Several years that all stop at 12 are months.
        return periods.DistinctBy(period => period.Year).Count() > 1 ? Period.Month : shape.Period;
    }

    private static EpiCalendar CalendarOf(List<NumberedPeriod> weeks, string names, TableShape shape)
    {
        if (shape.WeekEnds is { } lastDay)
        {
            return new EpiCalendar(lastDay);
        }

        // The two calendars give a 53rd week to different years.
        var fitsIso = weeks.TrueForAll(week => WeekEnd(week, EpiCalendar.Iso) is not null);
        var fitsMmwr = weeks.TrueForAll(week => WeekEnd(week, EpiCalendar.Mmwr) is not null);
        if (fitsIso != fitsMmwr)
        {
            return fitsIso ? EpiCalendar.Iso : EpiCalendar.Mmwr;
        }

        return NameHints.SaturdayWeeks.IsIn(names) && !NameHints.IsoWeeks.IsIn(names)
            ? EpiCalendar.Mmwr
            : EpiCalendar.Iso;
    }

    private static DateOnly? WeekEnd(NumberedPeriod? period, EpiCalendar calendar)
    {
        var week = new EpiWeek(period?.Year ?? 0, period?.Number ?? 0);
        return calendar.Exists(week) ? calendar.WeekEnd(week) : null;
    }

    private static DateOnly? MonthEnd(NumberedPeriod? period) =>
        period is { Number: <= MonthsInYear } month
            ? Timeline.MonthEnd(new DateOnly(month.Year, month.Number, 1))
            : null;

    /// <summary>Tells 202401, 202402 and so on from counts or codes of that size.</summary>
    private static bool MostlyFollowEachOther(List<NumberedPeriod?> periods)
    {
        var numbers = periods
            .OfType<NumberedPeriod>()
            .Select(period => (period.Year * 100) + period.Number)
            .ToHashSet();
        return 2 * numbers.Count(number => numbers.Contains(number + 1)) >= numbers.Count - 1 && numbers.Count > 1;
    }
}
