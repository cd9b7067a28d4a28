namespace Flusion.IO.UserTables;

/// <summary>Adds up the series that differ only in the keys that are not kept, and counts no case twice.</summary>
internal sealed class SeriesSums
{
    // A part whose last value lies further back has ended, and is no longer missed.
    private const int LongAgo = 8;

    private readonly int keptKeys;
    private readonly List<List<int>> parts;
    private readonly bool isRepeated;

    /// <param name="listing">The keys.</param>
    /// <param name="grid">The series as counts or levels, in which their totals can be seen.</param>
    /// <param name="isBeside">Whether it is a signal or a limit, which each part may repeat.</param>
    public SeriesSums(Listing listing, SeriesGrid grid, bool isBeside)
    {
        keptKeys = listing.KeptKeys;
        var groups = Enumerable
            .Range(0, grid.Series.Count)
            .GroupBy(index => KeyOf(grid.Series[index].Labels.Take(keptKeys)));
        var totals = new Totals(grid);
        parts = [.. groups.Select(group => totals.Cover([.. group]))];
        isRepeated =
            isBeside
            && parts.TrueForAll(group => group.TrueForAll(part => Agree(grid.Series[part], grid.Series[group[0]])));
        if (!isBeside)
        {
            parts.ForEach(group => RefuseUnlike(listing, group.ConvertAll(part => grid.Series[part])));
        }
    }

    public static string KeyOf(IEnumerable<string> labels) => RowGroups.Folded(string.Join('\n', labels));

    public SeriesGrid AddUp(SeriesGrid grid)
    {
        var sums = new List<GridSeries>();
        foreach (var group in parts.Select(group => group.ConvertAll(part => grid.Series[part])))
        {
            var isMean = isRepeated || group[0].Measure == Measure.Rate;
            sums.Add(
                group[0] with
                {
                    Labels = [.. group[0].Labels.Take(keptKeys)],
                    Values = isMean ? Mean(group) : Sum(group),
                    SoFar = group.Exists(part => part.SoFar is not null) ? group.Sum(part => part.SoFar) : null,
                }
            );
        }

        return grid with
        {
            Series = sums,
        };
    }

    private static bool Agree(GridSeries series, GridSeries other) =>
        series
            .Values.Zip(other.Values)
            .All(pair => pair.First == pair.Second || double.IsNaN(pair.First + pair.Second));

    private static double[] Mean(List<GridSeries> parts)
    {
        var periods = Enumerable.Range(0, parts[0].Values.Length);
        return
        [
            .. periods.Select(period =>
                parts.Select(part => part.Values[period]).Where(double.IsFinite).DefaultIfEmpty(double.NaN).Average()
            ),
        ];
    }

    /// <summary>A gap in one part is a gap in the sum, unless that part has not begun or ended long ago.</summary>
    private static double[] Sum(List<GridSeries> parts)
    {
        var sum = new double[parts[0].Values.Length];
        var isCovered = new bool[sum.Length];
        foreach (var values in parts.Select(part => part.Values).Where(values => values.Any(double.IsFinite)))
        {
            var last = Array.FindLastIndex(values, double.IsFinite);
            var end = last < values.Length - LongAgo ? last + 1 : values.Length;
            for (var period = Array.FindIndex(values, double.IsFinite); period < end; period++)
            {
                sum[period] += values[period];
                isCovered[period] = true;
            }
        }

        return [.. sum.Select((value, period) => isCovered[period] ? value : double.NaN)];
    }

    private void RefuseUnlike(Listing listing, List<GridSeries> group)
    {
        var varying = Enumerable
            .Range(keptKeys, listing.Keys.Count - keptKeys)
            .Where(key => group.Exists(part => part.Labels[key] != group[0].Labels[key]))
            .ToList();
        var indicator = varying.FirstOrDefault(key => NameHints.Indicator.IsIn(listing.Keys[key]!.Name), -1);
        var areAlike = group.TrueForAll(part => part.Measure != Measure.Rate && part.Meaning == group[0].Meaning);
        if (varying.Count == 0 || (indicator < 0 && areAlike))
        {
            return;
        }

        var key = indicator >= 0 ? indicator : varying[0];
        var column = listing.Keys[key]!;
        var kept = listing.Keys.Take(keptKeys).OfType<CellColumn>();
        throw new InputException(new Message("cannot-add-up", ("column", column.Shown)).At(listing.Where))
        {
            Choices = [TableChoices.Where(column, group[0].Labels[key]), TableChoices.By([.. kept, column])],
        };
    }
}
