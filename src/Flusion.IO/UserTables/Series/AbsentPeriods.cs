using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>
/// Gives the periods without a row their meaning, by the rule of <see cref="AbsentRows"/>, and says which.
/// </summary>
internal static class AbsentPeriods
{
    public static void Fill(SeriesGrid grid, List<bool[]> isListed, AbsentMeaning? chosen, ReadingLog log)
    {
        var noun = grid.Timeline.Noun;
        var zeros = 0;
        if (chosen == AbsentMeaning.Zero)
        {
            zeros = FillAll(grid, isListed);
        }
        else if (chosen is null && AbsentRows.MayBeZeros(grid.Series.SelectMany(series => series.Values)))
        {
            zeros = FillAmongSmallCounts(grid, isListed);
        }

        if (zeros > 0 && chosen is null)
        {
            log.Notes.Add(
                $"The table has no zeros, so a {noun} that is absent among small counts is taken as zero "
                    + $"({Wording.Count(zeros, "time")}); if it is unknown, pass --absent gap."
            );
        }

        var gaps = grid.Series.Zip(isListed, CountHoles).Sum();
        if (gaps > 0 && chosen is null)
        {
            var which = zeros > 0 ? $"Any other absent {noun}" : $"An absent {noun}";
            log.Notes.Add(
                $"{which} is taken as a gap ({Wording.Count(gaps, "time")}); if it had no cases, pass --absent zero."
            );
        }
    }

    private static int FillAll(SeriesGrid grid, List<bool[]> isListed)
    {
        // Empty rows for the periods to come are no zeros.
        var end = isListed.Max(listed => Array.LastIndexOf(listed, true)) + 1;
        var zeros = 0;
        foreach (var (series, listed) in grid.Series.Zip(isListed))
        {
            for (var period = 0; period < end; period++)
            {
                if (!listed[period])
                {
                    series.Values[period] = 0;
                    zeros++;
                }
            }
        }

        return zeros;
    }

    private static int FillAmongSmallCounts(SeriesGrid grid, List<bool[]> isListed)
    {
        var unreported = UnreportedPeriods(grid, isListed);
        var zeros = 0;
        foreach (var (series, listed) in grid.Series.Zip(isListed))
        {
            zeros += AbsentRows.FillZeros(series.Values, listed);
            foreach (var period in unreported)
            {
                zeros -= series.Values[period] == 0 ? 1 : 0;
                series.Values[period] = double.NaN;
            }
        }

        return zeros;
    }

    /// <summary>The periods that no series lists, although all series together have many cases around them.</summary>
    private static List<int> UnreportedPeriods(SeriesGrid grid, List<bool[]> isListed)
    {
        var sums = new double[grid.Timeline.Count];
        var isAnyListed = new bool[sums.Length];
        foreach (var (series, listed) in grid.Series.Zip(isListed))
        {
            for (var period = 0; period < sums.Length; period++)
            {
                isAnyListed[period] |= listed[period];
                sums[period] += double.IsNaN(series.Values[period]) ? 0 : series.Values[period];
            }
        }

        var absent = Enumerable.Range(0, sums.Length).Where(period => !isAnyListed[period]).ToList();
        absent.ForEach(period => sums[period] = double.NaN);

        // Totals count each case several times, so the sums are judged leniently.
        var lenient = Array.ConvertAll(sums, sum => sum / 4);
        AbsentRows.FillZeros(lenient, isAnyListed);
        var lastListed = Array.LastIndexOf(isAnyListed, true);
        return absent.FindAll(period => double.IsNaN(lenient[period]) || period > lastListed);
    }

    private static int CountHoles(GridSeries series, bool[] isListed)
    {
        var holes = 0;
        var last = Array.LastIndexOf(isListed, true);
        for (var period = Array.IndexOf(isListed, true) + 1; period < last; period++)
        {
            holes += !isListed[period] && double.IsNaN(series.Values[period]) ? 1 : 0;
        }

        return holes;
    }
}
