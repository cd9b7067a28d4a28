namespace Flusion.IO.UserTables;

/// <summary>One column of values, over which version after version is laid.</summary>
/// <param name="column">Null counts each row as one.</param>
/// <param name="grid">Empty at first, and filled here.</param>
/// <param name="seriesOfRow">Each row's series in the grid.</param>
/// <param name="periodOfRow">Each row's period; negative if it has none.</param>
/// <param name="repeats">Settles rows that share their series and period.</param>
internal sealed class ColumnLayout(
    CellColumn? column,
    SeriesGrid grid,
    int[] seriesOfRow,
    int[] periodOfRow,
    RepeatedRows repeats
)
{
    private const int NoRow = -1;

    private readonly bool[][] isListed = [.. grid.Series.Select(_ => new bool[grid.Timeline.Count])];
    private readonly bool[] hasPercentSign = new bool[grid.Series.Count];

    // For each series and period, the row that gave its value in the version that is being added.
    private readonly int[][] rowAt =
    [
        .. grid.Series.Select(_ => Enumerable.Repeat(NoRow, grid.Timeline.Count).ToArray()),
    ];

    /// <summary>Whether an empty cell is as if its row were absent, as it is in a wide table.</summary>
    public bool BlanksAreAbsent { get; init; }

    public IEnumerable<GridSeries> Series() =>
        grid.Series.Select((each, index) => each with { Column = column, IsPercentage = hasPercentSign[index] });

    public bool[][] IsListed() => isListed;

    /// <summary>Lays out the rows of one version, and returns what it lists, in order.</summary>
    public IEnumerable<ListedValue> Add(int[] version)
    {
        var listed = new List<(int Series, int Period)>();
        foreach (var row in version)
        {
            var period = periodOfRow[row];
            var cell = column?[row] ?? Cell.OfNumber(1);
            var isAbsent = cell.Kind == CellKind.Blank && (BlanksAreAbsent || cell.Text.Length > 0);
            if (isAbsent || period < 0)
            {
                continue;
            }

            var series = seriesOfRow[row];
            var values = grid.Series[series].Values;
            hasPercentSign[series] |= cell.IsPercentage;
            if (rowAt[series][period] == NoRow)
            {
                listed.Add((series, period));
                rowAt[series][period] = row;
                values[period] = cell.Number;
            }
            else
            {
                var repeat = new Repeat(
                    column,
                    row,
                    rowAt[series][period],
                    grid.Series[series],
                    grid.Timeline.Ends[period]
                );
                rowAt[series][period] = double.IsNaN(values[period]) ? row : rowAt[series][period];
                values[period] = repeats.Combine(values[period], cell.Number, repeat);
            }
        }

        listed.AddRange(repeats.AddUp && listed.Count > 0 ? PeriodsWithoutCases(listed) : []);
        foreach (var (series, period) in listed)
        {
            isListed[series][period] = true;
            rowAt[series][period] = NoRow;
        }

        return listed
            .Order()
            .Select(each => new ListedValue(each.Series, each.Period, grid.Series[each.Series].Values[each.Period]));
    }

    /// <summary>An export of a list says that there were no cases wherever it has none within its span.</summary>
    private List<(int Series, int Period)> PeriodsWithoutCases(List<(int Series, int Period)> listed)
    {
        var empty = new List<(int, int)>();
        var last = listed.Max(each => each.Period);
        for (var period = listed.Min(each => each.Period); period <= last; period++)
        {
            for (var series = 0; series < rowAt.Length; series++)
            {
                if (rowAt[series][period] == NoRow)
                {
                    grid.Series[series].Values[period] = 0;
                    empty.Add((series, period));
                }
            }
        }

        return empty;
    }
}
