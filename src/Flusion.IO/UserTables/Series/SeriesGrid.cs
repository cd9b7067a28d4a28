namespace Flusion.IO.UserTables;

/// <summary>A series on its way from the rows of a table to the forecast.</summary>
/// <param name="Labels">Its cell in each grouping column.</param>
/// <param name="Values">One for each period; a gap is NaN.</param>
internal sealed record GridSeries(IReadOnlyList<string> Labels, double[] Values)
{
    public IReadOnlyList<CaseReport> Reports { get; init; } = [];

    public bool IsWhole => Array.TrueForAll(Values, value => double.IsNaN(value) || double.IsInteger(value));
}

/// <summary>All series of a table on one timeline.</summary>
internal sealed record SeriesGrid(Timeline Timeline, IReadOnlyList<GridSeries> Series)
{
    private const long MostValues = 50_000_000;

    /// <summary>The periods after the last in which cases were still reported.</summary>
    public int LaterReportPeriods { get; init; }

    public IReadOnlyList<TableRelease> Releases { get; init; } = [];

    /// <summary>A series for each group of rows, filled with one value.</summary>
    public static SeriesGrid Filled(
        CellTable table,
        Timeline timeline,
        RowGroups groups,
        IReadOnlyList<CellColumn> keys,
        double value
    )
    {
        if ((long)groups.Count * timeline.Count > MostValues)
        {
            throw new InputException(
                table.Where,
                $"{groups.Count.Text()} series of {Wording.Count(timeline.Count, timeline.Noun)} are too many.",
                "Choose fewer with --by or --where, and check the earliest and the latest date."
            );
        }

        var spellings = keys.Select(RowGroups.UsualSpellings).ToList();
        var series = new List<GridSeries>();
        foreach (var row in groups.FirstRows)
        {
            var values = new double[timeline.Count];
            Array.Fill(values, value);
            series.Add(new GridSeries([.. keys.Select((key, index) => spellings[index][key.Codes[row]])], values));
        }

        return new SeriesGrid(timeline, series);
    }

    /// <summary>The grid with the periods of a range only.</summary>
    public SeriesGrid Slice(int start, int end)
    {
        if (start == 0 && end == Timeline.Count)
        {
            return this;
        }

        return new SeriesGrid(
            Timeline with
            {
                Ends = [.. Timeline.Ends.Take(start..end)],
            },
            [.. Series.Select(series => series with { Values = series.Values[start..end] })]
        );
    }

    /// <summary>Without the periods at either end in which no series has a value.</summary>
    public SeriesGrid Trimmed()
    {
        var start = Timeline.Count;
        var end = 0;
        foreach (var series in Series.Where(series => series.Values.AsSpan().ContainsAnyExcept(double.NaN)))
        {
            start = Math.Min(start, series.Values.AsSpan().IndexOfAnyExcept(double.NaN));
            end = Math.Max(end, series.Values.AsSpan().LastIndexOfAnyExcept(double.NaN) + 1);
        }

        return Slice(Math.Min(start, end), end);
    }
}
