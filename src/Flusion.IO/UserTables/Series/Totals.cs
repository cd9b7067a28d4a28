using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>The labels that stand for all the others of their column, such as a nation among its states.</summary>
internal sealed class Totals
{
    // Cases of unknown place or age are often in the total only.
    private const double Tolerance = 0.04;

    private readonly string?[] totalOfKey;
    private readonly bool[] varies;

    public Totals(SeriesGrid grid, int keyCount)
    {
        totalOfKey = new string?[keyCount];
        varies = new bool[keyCount];
        for (var key = 0; key < keyCount; key++)
        {
            var labels = LabelsOf(grid, key);
            varies[key] = labels.Count > 1;
            if (varies[key])
            {
                totalOfKey[key] = labels.Find(NameHints.IsTotal) ?? (labels.Count > 2 ? SumOfOthers(grid, key) : null);
            }
        }
    }

    public IEnumerable<string> Labels => totalOfKey.OfType<string>().Distinct();

    /// <summary>Nation for the total of all series, Region for a total of some, and State for any other.</summary>
    public SpatialScale ScaleOf(GridSeries series)
    {
        var totals = Enumerable.Range(0, varies.Length).Count(key => IsTotal(series, key));
        if (totals == 0)
        {
            return SpatialScale.State;
        }

        return totals == varies.Count(isVaried => isVaried) ? SpatialScale.Nation : SpatialScale.Region;
    }

    /// <summary>
    /// Adds up the series that differ only in the later keys. Where they have a total, that is taken.
    /// </summary>
    /// <param name="grid">The series.</param>
    /// <param name="keys">The grouping columns.</param>
    /// <param name="keptKeys">How many of them, from the first, are kept.</param>
    /// <param name="where">The table.</param>
    public SeriesGrid AddUp(SeriesGrid grid, IReadOnlyList<CellColumn> keys, int keptKeys, SourceLine where)
    {
        var sums = new List<GridSeries>();
        foreach (var group in grid.Series.GroupBy(series => KeyOf(series.Labels.Take(keptKeys))))
        {
            var parts = group.ToList();
            for (var key = keptKeys; key < keys.Count; key++)
            {
                var totals = parts.FindAll(series => IsTotal(series, key));
                parts = totals.Count > 0 ? totals : parts;
            }

            var mixed = keys.Skip(keptKeys).FirstOrDefault(key => NameHints.Indicator.IsIn(key.Name));
            if (parts.Count > 1 && (mixed is not null || !parts.TrueForAll(part => part.IsWhole)))
            {
                var column = mixed ?? keys[keptKeys];
                throw new InputException(
                    where,
                    $"the rows of each {CellText.Shown(column.Name)} cannot be added up: "
                        + "they are not counts of one kind.",
                    "Add the column to --by, or choose one, "
                        + $"as in --where {CellText.Shown($"{column.Name}={column[0].Text}")}."
                );
            }

            sums.Add(new GridSeries([.. parts[0].Labels.Take(keptKeys)], Sum(parts)));
        }

        return grid with
        {
            Series = sums,
        };
    }

    private static string KeyOf(IEnumerable<string> labels) => RowGroups.Folded(string.Join('\n', labels));

    private static List<string> LabelsOf(SeriesGrid grid, int key) =>
        [.. grid.Series.Select(series => series.Labels[key]).Distinct()];

    /// <summary>A gap in one part is a gap in the sum, unless that part has not begun or ended long ago.</summary>
    private static double[] Sum(List<GridSeries> parts)
    {
        const int LongAgo = 8;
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

    /// <summary>
    /// The label whose values are the sum of the other labels', period by period. Where regions and states both stand
    /// below a nation, the others add up to twice as much.
    /// </summary>
    private static string? SumOfOthers(SeriesGrid grid, int key)
    {
        var sums = new Dictionary<string, double[]>();
        var all = new double[grid.Timeline.Count];
        foreach (var series in grid.Series)
        {
            sums.TryAdd(series.Labels[key], new double[all.Length]);
            var sum = sums[series.Labels[key]];
            for (var period = 0; period < all.Length; period++)
            {
                var value = double.IsNaN(series.Values[period]) ? 0 : series.Values[period];
                sum[period] += value;
                all[period] += value;
            }
        }

        var (label, largest) = sums.MaxBy(entry => entry.Value.Sum());
        var size = largest.Sum();
        var layers = Math.Round((all.Sum() - size) / size);
        var misfit = all.Zip(largest, (every, own) => Math.Abs(((every - own) / layers) - own)).Sum();

        // Three equal series would each be half the sum of the others.
        var standsOut = sums.Count(entry => entry.Value.Sum() > 0.97 * size) == 1 && sums.Count > 2 * layers;
        return layers is >= 1 and <= 3 && standsOut && misfit <= Tolerance * size ? label : null;
    }

    private bool IsTotal(GridSeries series, int key) => series.Labels[key] == totalOfKey[key];
}
