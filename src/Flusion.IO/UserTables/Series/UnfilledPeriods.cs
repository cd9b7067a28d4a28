namespace Flusion.IO.UserTables;

/// <summary>
/// A sheet may be laid out for the whole year, with zeros in the periods that are not yet filled in. They are told from
/// true zeros by how suddenly they start, in all series at once.
/// </summary>
internal static class UnfilledPeriods
{
    /// <summary>One or two zeros at the end are for the review of the data to doubt.</summary>
    public const int FewestPeriods = 3;

    // A week's cases may all be reported on one day.
    private const int FewestDays = 8;

    // An epidemic that has this many cases in its last periods does not stop from one to the next.
    private const double TooManyToStop = 8;
    private const int RecentPeriods = 3;

    // Zeros that run to the last week or month of a year are suspect after lower counts too.
    private const int DaysAroundNewYear = 7;

    public static SeriesGrid Cut(SeriesGrid grid, ReadingLog log)
    {
        var timeline = grid.Timeline;
        var sums = new double[timeline.Count];
        foreach (var series in grid.Series)
        {
            for (var period = 0; period < sums.Length; period++)
            {
                sums[period] += double.IsNaN(series.Values[period]) ? 0 : Math.Abs(series.Values[period]);
            }
        }

        var filled = sums.AsSpan().LastIndexOfAnyExcept(0.0) + 1;
        var zeros = sums.Length - filled;
        var isDaily = timeline.Period == Period.Day;
        if (filled == 0 || zeros < (isDaily ? FewestDays : FewestPeriods))
        {
            return grid;
        }

        (string, object?)[] facts = [("periods", timeline.Period.Count(zeros)), ("last", timeline.Ends[filled - 1])];
        var recent = sums[..filled].TakeLast(isDaily ? RowTimes.DaysInWeek : RecentPeriods).ToList();
        var level = isDaily ? recent.Average() : Math.Min(recent.Average(), recent[^1]);
        var isAsUsual = LongestZeros(sums[..filled]) * 2 >= zeros;
        var endsYear = timeline.Ends[^1].AddDays(DaysAroundNewYear).DayOfYear <= 2 * DaysAroundNewYear;
        var areRates = !grid.Series.All(series => series.IsWhole);
        var neverZero = filled > RecentPeriods && LongestZeros(sums[..filled]) == 0;
        if (!isAsUsual && (level >= TooManyToStop || (endsYear && areRates && neverZero)))
        {
            var areTrue = new Choice(new Message("if-zeros-are-true"), new Setting("absent", AbsentMeaning.Zero));
            log.Warn(new Decision(new Message("unfilled-zeros", facts), null, areTrue));
            return grid.Slice(0, filled);
        }

        log.Warn(!isAsUsual && endsYear ? new Message("perhaps-unfilled-zeros", facts) : null);
        return grid;
    }

    /// <summary>The longest run of zeros after the first value.</summary>
    private static int LongestZeros(double[] sums)
    {
        var longest = 0;
        var run = 0;
        foreach (var sum in sums.SkipWhile(sum => sum == 0))
        {
            run = sum == 0 ? run + 1 : 0;
            longest = Math.Max(longest, run);
        }

        return longest;
    }
}
