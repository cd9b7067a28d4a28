namespace Flusion.IO.UserTables;

/// <summary>The periods that a table's own dates stand for: days, weeks that end on any day, or months.</summary>
/// <param name="Timeline">Every period from the first date to the last.</param>
/// <param name="IndexOfDay">The period of each day number that the table has; an unfinished last week has none.</param>
internal sealed record PeriodAxis(Timeline Timeline, IReadOnlyDictionary<int, int> IndexOfDay)
{
    private const int DaysInWeek = RowTimes.DaysInWeek;

    // After this many regular weeks, a last date that comes early is a week that is not over.
    private const int RegularWeeks = 4;

    /// <summary>Where each date stands in its week.</summary>
    public DatePosition Position { get; init; }

    /// <param name="table">The table.</param>
    /// <param name="times">Its dates.</param>
    /// <param name="period">What they name.</param>
    /// <param name="shape">What the user said.</param>
    /// <param name="log">Where choices are told.</param>
    public static PeriodAxis Of(CellTable table, RowTimes times, Period period, TableShape shape, ReadingLog log)
    {
        log.Decisions.AddRange(times.Assumptions);
        var days = times.DistinctDays();
        if (period == Period.Week)
        {
            return Weeks(table, times, days, PositionOf(table, times, shape, log), log);
        }

        var timeline = Timeline.Covering(period, DateOnly.FromDayNumber(days[0]), DateOnly.FromDayNumber(days[^1]));
        return new PeriodAxis(
            timeline,
            days.ToDictionary(day => day, day => timeline.IndexOf(DateOnly.FromDayNumber(day)))
        );
    }

    /// <summary>The last day of the period that a date names; past any other for an unfinished week.</summary>
    public DateOnly EndOf(int day) => Timeline.EndOf(IndexOfDay.GetValueOrDefault(day, Timeline.Count));

    private static DatePosition PositionOf(CellTable table, RowTimes times, TableShape shape, ReadingLog log)
    {
        if (times.Position is not { } verdict || shape.Dates is not null)
        {
            return times.Numbered is null ? shape.Dates ?? DatePosition.End : DatePosition.End;
        }

        if (!verdict.IsClear)
        {
            throw verdict.Ask(new Message("start-or-end", ("column", times.Column.Shown)).At(table.Where));
        }

        var decision = verdict.ToDecision(
            new Message("date-position", ("column", times.Column.Shown), ("position", verdict.Best))
        );
        var isPlain = verdict.Best == DatePosition.End && (verdict.Evidence is not null || verdict.Choices.Count == 1);
        log.Decisions.Add(decision with { IsRoutine = isPlain });
        return verdict.Best;
    }

    /// <summary>
    /// Counts the weeks from date to date, so that the weekday may drift, as it does in years of exactly 52 weeks.
    /// </summary>
    private static PeriodAxis Weeks(
        CellTable table,
        RowTimes times,
        List<int> days,
        DatePosition position,
        ReadingLog log
    )
    {
        if (position == DatePosition.End && times.Numbered is null && EndsEarly(days))
        {
            var rows = Enumerable.Range(0, table.RowCount).Where(row => times.Days[row] == days[^1]);
            log.Warn(
                log.LeaveOut(
                    table,
                    rows,
                    new Message("because-week-ends-early", ("date", DateOnly.FromDayNumber(days[^1])))
                )
            );
            days.RemoveAt(days.Count - 1);
        }

        var rowsOn = times.Days.CountBy(day => day).ToDictionary();
        var marks = new List<int> { days[0] };
        var indexOfDay = new Dictionary<int, int>();
        foreach (var day in days)
        {
            var weeks = (int)Math.Round((day - marks[^1]) / (double)DaysInWeek);
            for (var skipped = 1; skipped < weeks; skipped++)
            {
                marks.Add(marks[^1] + DaysInWeek);
            }

            if (weeks > 0)
            {
                marks.Add(day);
            }
            else if (rowsOn[day] > rowsOn[marks[^1]])
            {
                marks[^1] = day;
            }

            indexOfDay[day] = marks.Count - 1;
        }

        if (days.FindAll(day => marks[indexOfDay[day]] != day) is [var moved, ..] all)
        {
            var row = Array.IndexOf(times.Days, moved);
            var date = DateOnly.FromDayNumber(marks[indexOfDay[moved]]);
            var uneven = new Message(
                "uneven-week",
                ("cell", times.Column.Describe(row)),
                ("date", date),
                ("count", all.Count)
            );
            log.Warn(uneven.At(table.WhereIs(row)));
        }

        var shift = position == DatePosition.Start ? DaysInWeek - 1 : 0;
        var ends = marks.ConvertAll(day => DateOnly.FromDayNumber(day + shift));
        return new PeriodAxis(new Timeline(Period.Week, ends), indexOfDay) { Position = position };
    }

    private static bool EndsEarly(List<int> days) =>
        days.Count > RegularWeeks
        && days[^1] - days[^2] < DaysInWeek
        && RowTimes.StepsBetween(days[^(RegularWeeks + 1)..^1]).TrueForAll(step => step % DaysInWeek == 0);
}
