using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>The periods that a table's own dates stand for: days, weeks that end on any day, or months.</summary>
/// <param name="Timeline">Every period from the first date to the last.</param>
/// <param name="IndexOfDay">The period of each day number that the table has; an unfinished last week has none.</param>
internal sealed record PeriodAxis(Timeline Timeline, IReadOnlyDictionary<int, int> IndexOfDay)
{
    private const int DaysInWeek = 7;

    /// <summary>Where each date stands in its week.</summary>
    public DatePosition Position { get; init; }

    /// <param name="table">The table.</param>
    /// <param name="times">Its dates.</param>
    /// <param name="series">Its series, whose dates may differ; null for a list of cases.</param>
    /// <param name="shape">What the user said.</param>
    /// <param name="log">Where choices are told.</param>
    public static PeriodAxis Of(CellTable table, RowTimes times, RowGroups? series, TableShape shape, ReadingLog log)
    {
        var days = times.Groups.FirstRows.Select(row => times.Days[row]).Order().ToList();
        var period = times.Numbered ?? PeriodOf(table, times, days, series, shape);
        if (times.Note is { } note)
        {
            log.Notes.Add(note);
        }

        if (period != Period.Week)
        {
            var timeline = Calendar(period, DateOnly.FromDayNumber(days[0]), DateOnly.FromDayNumber(days[^1]));
            return new PeriodAxis(
                timeline,
                days.ToDictionary(day => day, day => timeline.IndexOf(DateOnly.FromDayNumber(day)))
            );
        }

        var position = times.Numbered is null ? PositionOf(times, shape, log) : DatePosition.End;
        return Weeks(times, days, position, log);
    }

    /// <summary>The days or months from one day to another.</summary>
    public static Timeline Calendar(Period period, DateOnly first, DateOnly last)
    {
        var start = new Timeline(period, [period == Period.Month ? Timeline.MonthEnd(first) : first]);
        var ends = new List<DateOnly> { start.Ends[0] };
        while (ends[^1] < last)
        {
            ends.Add(start.EndOf(ends.Count));
        }

        return new Timeline(period, ends);
    }

    private static Period PeriodOf(CellTable table, RowTimes times, List<int> days, RowGroups? series, TableShape shape)
    {
        var steps = series is null ? StepsBetween(days) : StepsWithin(series, times);
        if (steps.Count == 0)
        {
            return shape.Period ?? Period.Week;
        }

        var dates = days.ConvertAll(DateOnly.FromDayNumber);
        var areMonthMarks = dates.TrueForAll(date => date.Day == dates[0].Day) || dates.TrueForAll(IsMonthEnd);
        var usual = steps.Order().ElementAt(steps.Count / 2);
        if (areMonthMarks && steps.Min() <= 31)
        {
            return Period.Month;
        }

        var wholeWeeks = steps.Count(step => step % DaysInWeek == 0);
        var aboutWeeks = steps.Count(step => step is >= 5 and <= 9);
        if (series is null)
        {
            return wholeWeeks >= 0.9 * steps.Count && steps.Count >= 3 ? Period.Week : Period.Day;
        }

        if (Math.Max(wholeWeeks, aboutWeeks) >= 0.7 * steps.Count && steps.Min() <= 9)
        {
            return Period.Week;
        }

        if (steps.Min() >= 25 && usual <= 35 && dates.DistinctBy(Timeline.MonthEnd).Count() == dates.Count)
        {
            return Period.Month;
        }

        if (steps.Min() > 3)
        {
            throw new InputException(
                table.Where,
                $"the dates in {CellText.Shown(times.Name)} lie about {usual.Text()} days apart.",
                "Flusion forecasts days, weeks and months. Give a table with one of those."
            );
        }

        return Period.Day;
    }

    private static bool IsMonthEnd(DateOnly date) => date == Timeline.MonthEnd(date);

    private static List<int> StepsBetween(List<int> days) =>
        [.. days.Zip(days.Skip(1), (earlier, later) => later - earlier)];

    /// <summary>The steps from date to date within each of the first series.</summary>
    private static List<int> StepsWithin(RowGroups series, RowTimes times)
    {
        const int SampledSeries = 200;
        var rows = Enumerable.Range(0, times.Days.Length).Where(row => series.Of[row] < SampledSeries);
        var steps = new List<int>();
        foreach (var days in rows.GroupBy(row => series.Of[row], row => times.Days[row]))
        {
            steps.AddRange(StepsBetween([.. days.Distinct().Order()]));
        }

        return steps;
    }

    private static DatePosition PositionOf(RowTimes times, TableShape shape, ReadingLog log)
    {
        if ((shape.Dates ?? times.Position) is { } known)
        {
            return known;
        }

        if (NameHints.Start.IsIn(times.Name))
        {
            log.Notes.Add(
                $"{CellText.Shown(times.Name)} is the first day of each week; results are dated by the last."
            );
            return DatePosition.Start;
        }

        if (!NameHints.End.IsIn(times.Name))
        {
            log.Notes.Add("Each date is taken as the last day of its week; if it is the first, pass --dates start.");
        }

        return DatePosition.End;
    }

    /// <summary>
    /// Counts the weeks from date to date, so that the weekday may drift, as it does in years of exactly 52 weeks.
    /// </summary>
    private static PeriodAxis Weeks(RowTimes times, List<int> days, DatePosition position, ReadingLog log)
    {
        var shift = position == DatePosition.Start ? DaysInWeek - 1 : 0;
        if (position == DatePosition.End && EndsEarly(times, days))
        {
            var date = DateOnly.FromDayNumber(days[^1]).Iso();
            log.Notes.Add($"The last week is left out: it ends early, on {date}, and so is unfinished.");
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

        var moved = days.FindAll(day => marks[indexOfDay[day]] != day);
        if (moved.Count > 0)
        {
            log.Warnings.Add(
                $"Not all rows of a week have the same date. {DateOnly.FromDayNumber(moved[0]).Iso()} is taken as "
                    + $"{DateOnly.FromDayNumber(marks[indexOfDay[moved[0]]]).Iso()}, and any others likewise."
            );
        }

        var ends = marks.ConvertAll(day => DateOnly.FromDayNumber(day + shift));
        return new PeriodAxis(new Timeline(Period.Week, ends), indexOfDay) { Position = position };
    }

    /// <summary>Whether a last date follows too soon on weeks that were regular until then.</summary>
    private static bool EndsEarly(RowTimes times, List<int> days) =>
        times.Numbered is null
        && days.Count > 4
        && days[^1] - days[^2] < DaysInWeek
        && StepsBetween(days[^5..^1]).TrueForAll(step => step % DaysInWeek == 0);
}
