namespace Flusion.IO.UserTables;

/// <summary>A series on its way from the rows of a table to the forecast.</summary>
/// <param name="Labels">Its cell in each grouping column.</param>
/// <param name="Values">One for each period; a gap is NaN.</param>
internal sealed record GridSeries(IReadOnlyList<string> Labels, double[] Values)
{
    /// <summary>The column that holds its values; null if rows were counted.</summary>
    public CellColumn? Column { get; init; }

    public ValueMeaning Meaning { get; init; }

    public Measure Measure { get; init; }

    public bool IsPercentage { get; init; }

    /// <summary>The count so far in the unfinished period that was left out.</summary>
    public double? SoFar { get; init; }

    public bool IsWhole => Array.TrueForAll(Values, value => double.IsNaN(value) || double.IsInteger(value));

    /// <summary>Its labels joined by " / ", or else the name of its column.</summary>
    public string Name
    {
        get
        {
            var filled = Labels.Where(label => label.Length > 0).ToList();
            var unlabelled = Labels.Count > 0 ? "(blank)" : Column?.FullName ?? "";
            return filled.Count > 0 ? string.Join(" / ", filled) : unlabelled;
        }
    }
}

/// <summary>All series of a table on one timeline.</summary>
internal sealed record SeriesGrid(Timeline Timeline, IReadOnlyList<GridSeries> Series)
{
    // 400 MB in memory.
    private const long MostValues = 50_000_000;

    /// <summary>
    /// If an unfinished period was left out, the last day of the one before it, and the days that it had.
    /// </summary>
    public (DateOnly After, int Days)? Unfinished { get; init; }

    /// <summary>A series for each group of rows, filled with one value.</summary>
    public static SeriesGrid Filled(Timeline timeline, RowGroups groups, IReadOnlyList<CellColumn> keys, double value)
    {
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

    public static void RequireModestSize(long series, Timeline timeline, SourceLine where)
    {
        if (series * timeline.Count > MostValues)
        {
            var tooMany = new Message(
                "too-many-series",
                ("count", series),
                ("periods", timeline.Period.Count(timeline.Count)),
                ("by", new Setting("by")),
                ("where", new Setting("where"))
            );
            throw new InputException(tooMany.At(where));
        }
    }

    /// <summary>The grid with other values in each series.</summary>
    public SeriesGrid Map(Func<GridSeries, double[]> valuesOf) =>
        this with
        {
            Series = [.. Series.Select(series => series with { Values = valuesOf(series) })],
        };

    /// <summary>The grid with the periods of a range only.</summary>
    public SeriesGrid Slice(int start, int end) =>
        start == 0 && end == Timeline.Count
            ? this
            : Map(series => series.Values[start..end]) with
            {
                Timeline = Timeline with { Ends = [.. Timeline.Ends.Take(start..end)] },
            };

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
