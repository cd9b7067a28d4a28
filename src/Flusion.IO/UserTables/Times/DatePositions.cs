using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>Weighs whether a date that names a week is its first day or its last.</summary>
internal static class DatePositions
{
    // A few rows may be mistyped, and the weeks around the new year numbered in the publisher's own way.
    private const double LeastAgreement = 0.85;

    // With fewer weeks, a column of counts could agree with their numbers by chance.
    private const int FewestWeeks = 3;

    private const int ToLastDay = RowTimes.DaysInWeek - 1;

    /// <param name="table">The table, whose other columns may number the weeks.</param>
    /// <param name="times">The dates.</param>
    /// <param name="others">Every way to date the rows.</param>
    public static Verdict<DatePosition> Weigh(CellTable table, RowTimes times, IReadOnlyList<RowTimes> others)
    {
        var readings = new Readings<DatePosition>();
        readings.Add(DatePosition.End, TableChoices.For(DatePosition.End));
        readings.Add(DatePosition.Start, TableChoices.For(DatePosition.Start));
        var rows = times.Groups.FirstRows.Where(row => times.Days[row] != RowTimes.Undated).ToList();
        if (PeriodSpelling.PositionIn(CellText.Plain(times.Column[rows[0]].Text)) is { } spelled)
        {
            readings.RuleOut(position => position != spelled);
        }

        foreach (
            var other in others.Where(other => other.Numbered is null && !SaysWhenKnown(other) && !SaysWhenKnown(times))
        )
        {
            if (OtherEndOfWeek(times, other, rows) is { } position)
            {
                readings.Favour(
                    Ground.Content,
                    position,
                    new Message("shown-by-other-end", ("column", other.Column.Shown))
                );
            }
        }

        FavourByWeekNumbers(readings, table, times, rows);
        var byName = new Message("shown-by-name", ("name", times.Column.Shown));
        if (NameHints.Start.IsIn(times.Name))
        {
            readings.Favour(Ground.Name, DatePosition.Start, byName);
        }
        else if (NameHints.End.IsIn(times.Name))
        {
            readings.Favour(Ground.Name, DatePosition.End, byName);
        }

        readings.Favour(Ground.Convention, DatePosition.End);
        return readings.Weigh();
    }

    private static bool SaysWhenKnown(RowTimes times) =>
        (NameHints.Report.IsIn(times.Name) || NameHints.Version.IsIn(times.Name))
        && !NameHints.Start.IsIn(times.Name)
        && !NameHints.End.IsIn(times.Name);

    private static bool Mostly(List<int> rows, Func<int, bool> agrees) =>
        rows.Count >= FewestWeeks && rows.Count(agrees) >= LeastAgreement * rows.Count;

    private static DatePosition? OtherEndOfWeek(RowTimes times, RowTimes other, List<int> rows)
    {
        // In a table with both calendars, the end of an ISO week lies six days before the end of an MMWR week.
        if (Mostly(rows, row => other.Days[row] - times.Days[row] == ToLastDay) && !NameHints.End.IsIn(times.Name))
        {
            return DatePosition.Start;
        }

        var followsStart = Mostly(rows, row => times.Days[row] - other.Days[row] == ToLastDay);
        return followsStart && !NameHints.Start.IsIn(times.Name) ? DatePosition.End : null;
    }

    /// <summary>
    /// A Monday in the ISO week of the row's number starts that week. A Sunday starts an MMWR week and ends an ISO
    /// week, and in most years those two have different numbers.
    /// </summary>
    private static void FavourByWeekNumbers(
        Readings<DatePosition> readings,
        CellTable table,
        RowTimes times,
        List<int> rows
    )
    {
        DateOnly DateOf(int row) => DateOnly.FromDayNumber(times.Days[row]);
        var areMondays = Mostly(rows, row => DateOf(row).DayOfWeek == DayOfWeek.Monday);
        if (!areMondays && !Mostly(rows, row => DateOf(row).DayOfWeek == DayOfWeek.Sunday))
        {
            return;
        }

        var startsWeek = new List<CellColumn>();
        var endsWeek = new List<CellColumn>();
        foreach (var column in table.Columns.Except(times.Columns))
        {
            var numbers = rows.ToDictionary(row => row, row => WeekNumberIn(column[row]));
            var isIso = Mostly(rows, row => numbers[row] == EpiCalendar.Iso.WeekOf(DateOf(row)).Week);
            var isMmwr = Mostly(rows, row => numbers[row] == EpiCalendar.Mmwr.WeekOf(DateOf(row)).Week);
            if (isIso && isMmwr && !areMondays && NameHints.SaturdayPublishers.IsIn(column.Name))
            {
                readings.Favour(Ground.Name, DatePosition.Start, new Message("shown-by-name", ("name", column.Shown)));
            }
            else if (areMondays ? isIso || isMmwr : isIso != isMmwr)
            {
                (areMondays || isMmwr ? startsWeek : endsWeek).Add(column);
            }
        }

        // A table that numbers its weeks in both calendars shows nothing. Nor does the ISO number of a Sunday that is
        // called a start, since that is what a program gives for the first day of an MMWR week.
        if (startsWeek is [var starting, ..] && endsWeek.Count == 0)
        {
            readings.Favour(
                Ground.Content,
                DatePosition.Start,
                new Message("shown-by-week-numbers", ("column", starting.Shown))
            );
        }
        else if (endsWeek is [var ending, ..] && startsWeek.Count == 0)
        {
            readings.Favour(
                Ground.Convention,
                DatePosition.End,
                new Message("shown-by-week-numbers", ("column", ending.Shown))
            );
        }
    }

    private static int? WeekNumberIn(Cell cell)
    {
        var text = CellText.Plain(cell.Text);
        var period = PeriodSpelling.Numbered(text) ?? PeriodSpelling.Part(text);
        return period?.Period == Period.Month ? null : period?.Number;
    }
}
