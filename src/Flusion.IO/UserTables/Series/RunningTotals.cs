using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>
/// Mends running totals, so that their differences are the new counts of each period and keep their sum.
/// </summary>
/// <param name="timeline">The table's own periods.</param>
internal sealed class RunningTotals(Timeline timeline)
{
    // A total that falls below this share and stays there has started again, as at the new year.
    private const double AfterRestart = 0.3;

    // A wrong total is put right within this many reports. What lasts longer is a correction.
    private const int LongestSlip = 3;

    // The usual step is the median of this many reports on each side.
    private const int NearbyReports = 7;

    // Spreading a rise over more than this many days would make up a curve. Two months are within it.
    private const int LongestSpread = 62;

    // A fall of more than this many usual days makes a week noticeably too low.
    private const int LargeCorrection = 2;

    // The difference of two rates is rounded to this many decimals, which removes the noise of the subtraction.
    private const int Decimals = 10;

    private readonly List<(string Series, DateOnly Date)> slips = [];
    private readonly List<(string Series, DateOnly Date)> corrections = [];
    private int spread;

    public static bool StartsAgain(double before, double total) => total < AfterRestart * before;

    /// <summary>The grid with the differences of its running totals. A correction may make one negative.</summary>
    public static SeriesGrid Differenced(SeriesGrid grid) =>
        grid.Map(series =>
            series.Meaning == ValueMeaning.Cumulative
                ?
                [
                    .. series.Values.Select(
                        (total, period) =>
                            period > 0 ? Math.Round(total - series.Values[period - 1], Decimals) : double.NaN
                    ),
                ]
                : series.Values
        );

    /// <summary>The total without slips and restarts, and with a value for each period between two reports.</summary>
    public double[] Mended(GridSeries series)
    {
        var totals = series.Values.ToArray();
        var reports = Enumerable.Range(0, totals.Length).Where(period => !double.IsNaN(totals[period])).ToList();
        for (var index = 1; index < reports.Count; index++)
        {
            var fall = totals[reports[index - 1]] - totals[reports[index]];
            if (fall <= 0)
            {
                continue;
            }

            var usual = UsualStep(totals, reports, index);
            if (SlipAround(totals, reports, index, usual) is var (first, count))
            {
                slips.Add((series.Name, timeline.Ends[reports[first]]));
                reports.RemoveRange(first, count);
                index = first - 1;
            }
            else if (StartsAgain(totals[reports[index - 1]], totals[reports[index]]))
            {
                var before = totals[reports[index - 1]];
                reports.Skip(index).ToList().ForEach(period => totals[period] += before);
            }
            else if (timeline.Period == Period.Day && fall > Math.Max(AbsentRows.SmallCount, LargeCorrection * usual))
            {
                corrections.Add((series.Name, timeline.Ends[reports[index]]));
            }
        }

        return Spread(totals, reports, series.IsWhole);
    }

    public void Tell(ReadingLog log)
    {
        static (string, object?)[] Facts(List<(string Series, DateOnly Date)> found)
        {
            var (series, date) = found.MaxBy(each => each.Date);
            return [("count", found.Count), ("series", CellText.Shown(series)), ("date", date)];
        }

        log.Remark(spread > 0 ? new Message("totals-spread", ("periods", timeline.Period.Count(spread))) : null);
        log.Warn(slips.Count > 0 ? new Message("totals-slip", Facts(slips)) : null);
        log.Warn(corrections.Count > 0 ? new Message("totals-fall", Facts(corrections)) : null);
    }

    /// <summary>The median rise in one period, near a report.</summary>
    private static double UsualStep(double[] totals, List<int> reports, int index)
    {
        var steps = new List<double>();
        for (
            var near = Math.Max(1, index - NearbyReports);
            near < Math.Min(reports.Count, index + NearbyReports);
            near++
        )
        {
            steps.Add((totals[reports[near]] - totals[reports[near - 1]]) / (reports[near] - reports[near - 1]));
        }

        return Math.Max(0, SampleQuantile.Of(steps, 0.5));
    }

    /// <summary>
    /// The reports that were too high before a fall, or too low after it; null if the fall is lasting. A slip has a
    /// jump at its other end that makes up for the fall, so that the total rises more as usual without it than with it.
    /// </summary>
    private static (int First, int Count)? SlipAround(double[] totals, List<int> reports, int fall, double usual)
    {
        double Surplus(int from, int to) =>
            totals[reports[to]] - totals[reports[from]] - (usual * (reports[to] - reports[from]));
        for (var count = 1; count <= LongestSlip; count++)
        {
            var fitting = new List<(int First, double Misfit)>();
            foreach (var (first, jump) in new[] { (fall - count, fall - count), (fall, fall + count) })
            {
                if (
                    first < 1
                    || first + count >= reports.Count
                    || !AreOutOfOrder(totals, reports.GetRange(first - 1, count + 2))
                )
                {
                    continue;
                }

                var misfit = Math.Abs(Surplus(first - 1, first + count));
                if (misfit < Surplus(jump - 1, jump) && 2 * misfit < -Surplus(fall - 1, fall))
                {
                    fitting.Add((first, misfit));
                }
            }

            if (fitting.Count > 0)
            {
                return (fitting.MinBy(each => each.Misfit).First, count);
            }
        }

        return null;
    }

    /// <summary>
    /// Whether the first and the last of some reports are in order, and all between them lie outside the two.
    /// </summary>
    private static bool AreOutOfOrder(double[] totals, List<int> reports)
    {
        var (low, high) = (totals[reports[0]], totals[reports[^1]]);
        return low <= high && reports[1..^1].TrueForAll(period => totals[period] < low || totals[period] > high);
    }

    private double[] Spread(double[] totals, List<int> reports, bool isWhole)
    {
        var even = new double[totals.Length];
        Array.Fill(even, double.NaN);
        reports.ForEach(period => even[period] = totals[period]);
        foreach (var (from, to) in reports.Zip(reports.Skip(1)))
        {
            var rise = totals[to] - totals[from];
            var isNear = timeline.Ends[to].DayNumber - timeline.Ends[from].DayNumber <= LongestSpread;
            for (var period = from + 1; period < to && isNear; period++)
            {
                // A correction is made on one day, and not bit by bit.
                var total = totals[from] + (Math.Max(0, rise) * (period - from) / (to - from));
                even[period] = isWhole ? Math.Round(total) : total;
                spread += rise > 0 ? 1 : 0;
            }
        }

        return even;
    }
}
