namespace Flusion.IO.UserTables;

/// <summary>The day on which each case of a list became known, and the delays that this shows.</summary>
internal sealed class ReportDays
{
    // Report dates name periods if all but a few mistyped ones fall on the same day of a week or month.
    private const double LeastOnSameDay = 0.9;

    // A backlog is a day with many old cases, ten times as many as the nearest days of report have. A case is old
    // once it has taken a week more than twice the median delay.
    private const int SmallestBacklog = 30;
    private const int BacklogToUsual = 10;
    private const int NearbyDays = 8;

    private readonly RowTimes known;
    private readonly int[] onsets;

    // Of the rows that have both dates, in rising order.
    private readonly int[] delays;

    public ReportDays(DatedTable dated, RowTimes known, PeriodAxis axis, ReadingLog log)
    {
        this.known = known;
        onsets = dated.Times.Event.Days;
        Last = known.DatedRows > 0 ? StrayDates.Bounds(known.Days, areCases: true).Last : onsets.Max();

        // A week or a month may be dated by its last day, and its cases be reported before that.
        var slack = axis.Timeline.Period == Period.Day ? 0 : Spacing.LongestDays(Period.Month);
        bool IsUsable(int row) => known.Days[row] >= onsets[row] - slack && known.Days[row] <= Last;
        var rows = Enumerable.Range(0, onsets.Length);
        delays = [.. rows.Where(IsUsable).Select(row => known.Days[row] - onsets[row])];
        Array.Sort(delays);

        var usual = DelayAt(0.5);
        Days = [.. rows.Select(row => IsUsable(row) ? known.Days[row] : Math.Min(Last, onsets[row] + usual))];
        if (delays.Length < onsets.Length && known.DatedRows > 0)
        {
            var unusable = new Message(
                "unusable-report-dates",
                ("column", known.Column.Shown),
                ("count", onsets.Length - delays.Length),
                ("delay", Period.Day.Count(usual))
            );
            log.Warn(unusable.At(dated.Table.WhereIs(rows.First(row => !IsUsable(row)))));
        }

        WarnOfBacklog(log);
        ToPeriodEnd = known.Numbered is null ? MoveToEnds(axis) : day => day;
    }

    /// <summary>For each row. One without a usable date is given the usual delay.</summary>
    public int[] Days { get; }

    /// <summary>The last day with reports, apart from stray ones.</summary>
    public int Last { get; }

    /// <summary>
    /// Report dates that name weeks or months, as the onset dates do, stand for the last day of each.
    /// </summary>
    public Func<int, int> ToPeriodEnd { get; }

    /// <summary>The delay in days that a share of the cases does not exceed.</summary>
    public int DelayAt(double share) =>
        delays.Length == 0 ? 0 : delays[Math.Min(delays.Length - 1, (int)(share * delays.Length))];

    private void WarnOfBacklog(ReadingLog log)
    {
        var rows = Enumerable.Range(0, Days.Length);
        var median = DelayAt(0.5);
        var older = rows.Where(row => Days[row] - onsets[row] > (2 * median) + RowTimes.DaysInWeek)
            .CountBy(row => Days[row])
            .ToList();
        if (older.Count == 0)
        {
            return;
        }

        var (day, count) = older.MaxBy(each => each.Value);
        var nearby = known
            .DistinctDays()
            .Where(other => other != day)
            .OrderBy(other => Math.Abs(other - day))
            .Take(NearbyDays)
            .ToHashSet();
        var usual =
            older.Where(each => nearby.Contains(each.Key)).Sum(each => each.Value) / (double)Math.Max(1, nearby.Count);
        if (count >= SmallestBacklog && count >= BacklogToUsual * usual && nearby.Count == NearbyDays)
        {
            log.Warn(new Message("backlog", ("date", DateOnly.FromDayNumber(day)), ("count", count)));
        }
    }

    private Func<int, int> MoveToEnds(PeriodAxis axis)
    {
        var most = LeastOnSameDay * Days.Length;
        if (axis.Position == DatePosition.Start && Days.Count(day => (day - Last) % RowTimes.DaysInWeek == 0) >= most)
        {
            return day => day + RowTimes.DaysInWeek - 1;
        }

        if (axis.Timeline.Period == Period.Month && Days.Count(day => DateOnly.FromDayNumber(day).Day == 1) >= most)
        {
            return day => TimeStep.MonthEnd(DateOnly.FromDayNumber(day)).DayNumber;
        }

        return day => day;
    }
}
