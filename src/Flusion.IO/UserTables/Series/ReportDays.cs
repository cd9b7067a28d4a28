using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>The day on which each case of a list became known.</summary>
internal static class ReportDays
{
    // A week or a month may be dated by its last day, and its cases be reported before that.
    private const int LongestPeriodDays = 31;

    /// <summary>A case without a usable date is given the usual delay.</summary>
    public static int[] Of(RowTimes known, RowTimes onset, PeriodAxis axis, ReadingLog log)
    {
        if (known.DatedRows == 0)
        {
            return onset.Days;
        }

        var days = known.Days.ToArray();
        var last = StrayDates.Bounds(days).Last;
        var slack = axis.Timeline.Period == Period.Day ? 0 : LongestPeriodDays;
        var rows = Enumerable.Range(0, days.Length);
        var byUse = rows.ToLookup(row => days[row] >= onset.Days[row] - slack && days[row] <= last);
        var delays = byUse[true].Select(row => (double)days[row] - onset.Days[row]).DefaultIfEmpty();
        var usualDelay = (int)SampleQuantile.Of(delays, 0.5);
        foreach (var row in byUse[false])
        {
            days[row] = Math.Min(last, onset.Days[row] + usualDelay);
        }

        if (byUse.Contains(false))
        {
            var count = Wording.Count(byUse[false].Count(), "row");
            log.Warnings.Add(
                $"{CellText.Shown(known.Name)} is missing or impossible in {count}, "
                    + $"where the usual delay of {Wording.Count(usualDelay, "day")} is assumed."
            );
        }

        return known.Numbered is null ? AtEndsOfPeriods(days, axis) : days;
    }

    /// <summary>
    /// Report dates that name weeks or months, as the onset dates do, stand for the last day of each.
    /// </summary>
    private static int[] AtEndsOfPeriods(int[] days, PeriodAxis axis)
    {
        var most = 0.9 * days.Length;
        if (axis.Position == DatePosition.Start && days.Count(day => day % 7 == days[^1] % 7) >= most)
        {
            return Array.ConvertAll(days, day => day + 6);
        }

        if (axis.Timeline.Period == Period.Month && days.Count(day => DateOnly.FromDayNumber(day).Day == 1) >= most)
        {
            return Array.ConvertAll(days, day => Timeline.MonthEnd(DateOnly.FromDayNumber(day)).DayNumber);
        }

        return days;
    }
}
