using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>
/// Gives the periods without a row their meaning, by the rule of <see cref="AbsentRows"/>, and says which.
/// </summary>
internal static class AbsentPeriods
{
    // Totals and subtotals count each case several times, so the sum of all series is divided by this.
    private const int MostCountings = 4;

    /// <summary>Whether the table may leave out its zeros. Running totals have none to leave out.</summary>
    public static bool MayBeZeros(SeriesGrid grid) =>
        AbsentRows.MayBeZeros(grid.Series.Where(MayHaveZeros).SelectMany(series => series.Values));

    /// <summary>A copy of the grid with zeros for the absent periods that had no cases.</summary>
    public static SeriesGrid Fill(
        SeriesGrid listed,
        IReadOnlyList<bool[]> isListed,
        AbsentMeaning? chosen,
        bool mayBeZeros,
        ReadingLog log
    )
    {
        var filled = listed.Map(series => [.. series.Values]);
        var indices = Enumerable
            .Range(0, filled.Series.Count)
            .Where(index => MayHaveZeros(filled.Series[index]))
            .ToList();
        var grid = filled with { Series = indices.ConvertAll(index => filled.Series[index]) };
        var rows = indices.ConvertAll(index => isListed[index]);
        if (indices.Count == 0 || chosen is not null)
        {
            FillAll(grid, chosen == AbsentMeaning.Zero ? rows : []);
            return filled;
        }

        var period = grid.Timeline.Period;
        var zeros = mayBeZeros ? FillAmongSmallCounts(grid, rows) : 0;
        if (zeros > 0)
        {
            var chosenZeros = new Message("absent-are-zeros", ("period", period), ("count", zeros));
            log.Decide(chosenZeros, new Message("shown-by-no-zeros"), TableChoices.For(AbsentMeaning.Gap));
        }

        var gaps = grid.Series.Zip(rows, CountHoles).Sum();
        if (gaps > 0)
        {
            (string, object?)[] facts = [("period", period), ("count", gaps)];
            var chosenGaps =
                zeros > 0 ? new Message("other-absent-are-gaps", facts) : new Message("absent-are-gaps", facts);
            log.Decide(chosenGaps, null, TableChoices.For(AbsentMeaning.Zero));
        }

        return filled;
    }

    private static bool MayHaveZeros(GridSeries series) => series.Meaning != ValueMeaning.Cumulative;

    private static void FillAll(SeriesGrid grid, List<bool[]> isListed)
    {
        // Empty rows for the periods to come are no zeros.
        var end = isListed.Select(listed => Array.LastIndexOf(listed, true) + 1).DefaultIfEmpty().Max();
        foreach (var (series, listed) in grid.Series.Zip(isListed))
        {
            for (var period = 0; period < end; period++)
            {
                series.Values[period] = listed[period] ? series.Values[period] : 0;
            }
        }
    }

    private static int FillAmongSmallCounts(SeriesGrid grid, List<bool[]> isListed)
    {
        var unreported = UnreportedPeriods(grid, isListed);
        var zeros = 0;
        foreach (var (series, listed) in grid.Series.Zip(isListed))
        {
            // Where zeros are left out, a series without any value had no cases.
            Array.Clear(series.Values, 0, listed.Contains(true) ? 0 : listed.Length);
            zeros += listed.Contains(true) ? AbsentRows.FillZeros(series.Values, listed) : listed.Length;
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

        var lenient = Array.ConvertAll(sums, sum => sum / MostCountings);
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
