namespace Flusion.Features;

/// <summary>A series and an index in it: the point from which a forecast starts.</summary>
internal readonly record struct Origin(StandardisedSeries Series, int Index, Season Season)
{
    public DateOnly Date => Series.Values.DateAt(Index);

    public double Value => Series.Values[Index];
}

/// <summary>A row of the table: the number of an origin, and how many steps ahead its target lies.</summary>
internal readonly record struct TableRow(int Origin, int Step);

/// <summary>
/// The features of every origin that a model trains on or forecasts from. They are stored once for each origin, and the
/// few that depend on the step are filled in when a row is asked for. A series' features are computed when first needed,
/// so a model that has been fitted already pays only for the newest origins.
/// </summary>
internal sealed class FeatureTable
{
    // A table whose cost is bounded must bound that of its means over places too.
    private const int SampledPlacesInMean = 100;

    private readonly List<Origin> origins = [];
    private readonly List<bool> isTraining = [];
    private readonly Dictionary<StandardisedSeries, LazyCells> cellsBySeries = new(ReferenceEqualityComparer.Instance);
    private readonly int[] stepColumns;

    private FeatureTable(
        FeatureInputs inputs,
        IReadOnlyList<(string Group, FeatureColumn Column)> columns,
        SeasonWeeks weeks,
        OriginSample sample
    )
    {
        Series = inputs.Series;
        Names = [.. columns.Select(entry => entry.Column.Name)];
        Groups = [.. columns.Select(entry => entry.Group)];
        stepColumns = [.. Enumerable.Range(0, columns.Count).Where(column => columns[column].Column.DependsOnStep)];

        foreach (var series in Series)
        {
            var first = origins.Count;
            AddOrigins(series, weeks, sample, inputs.Calendar);
            var last = origins.Count - 1;
            cellsBySeries[series] = new LazyCells(
                last,
                All: new(() => Compute(series, first, last - first + 1, columns)),
                Newest: new(() => Compute(series, last, 1, columns))
            );
        }
    }

    public IReadOnlyList<StandardisedSeries> Series { get; }

    public IReadOnlyList<string> Names { get; }

    /// <summary>The feature set that each column comes from.</summary>
    public IReadOnlyList<string> Groups { get; }

    public IReadOnlyList<Origin> Origins => origins;

    public static FeatureTable Build(
        FeatureCatalog catalog,
        TableOptions options,
        Snapshot snapshot,
        string forecastSignal,
        FitContext context
    )
    {
        StandardisedSignal Standardised(string name) => catalog.Standardise(snapshot, name, context, options.Transform);

        // A step of a daily series says nothing about a step of a weekly one.
        var series = options
            .SignalsFor(forecastSignal, catalog)
            .SelectMany(name => Standardised(name).Series.Values)
            .Where(candidate => candidate.Values.StepDays == snapshot.Round.StepDays);
        var inputs = new FeatureInputs(snapshot, [.. series], Standardised);
        if (options.MostOrigins is not null)
        {
            inputs = inputs with { MostPlacesInMean = SampledPlacesInMean };
        }

        if (options.FindSeasons)
        {
            var own = Standardised(forecastSignal);
            inputs = inputs with
            {
                Calendar = context.Share(own, () => SeasonStart.Find(own.Series.Values, snapshot.Calendar)),
            };
        }

        var columns = options
            .Features.SelectMany(set =>
                catalog
                    .Sets[set]
                    .SelectMany(feature => feature.Columns(inputs))
                    .Select(column => (Group: set, Column: column))
            )
            .DistinctBy(entry => entry.Column.Name);
        var sample = new OriginSample(inputs.Series, options, forecastSignal, snapshot.Round.Cutoff);
        return new FeatureTable(inputs, [.. columns], options.SeasonWeeks, sample);
    }

    /// <summary>One signal's series, by place.</summary>
    public Dictionary<LocationCode, StandardisedSeries> SeriesOf(string signal) =>
        Series.Where(series => series.Signal == signal).ToDictionary(series => series.Place.Code);

    /// <summary>
    /// The rows whose target is known, for steps from 1 to <paramref name="lastStep"/>, origin by origin.
    /// </summary>
    public IEnumerable<TableRow> TrainingRows(int lastStep)
    {
        for (var origin = 0; origin < origins.Count; origin++)
        {
            for (var step = 1; step <= lastStep && isTraining[origin]; step++)
            {
                if (!double.IsNaN(Target(new TableRow(origin, step))))
                {
                    yield return new TableRow(origin, step);
                }
            }
        }
    }

    /// <summary>The row that forecasts some steps past a series' newest value.</summary>
    public TableRow NewestRow(StandardisedSeries series, int step) => new(cellsBySeries[series].LastOrigin, step);

    /// <summary>The change from the origin's value to the one that the row forecasts; NaN if that is unknown.</summary>
    public double Target(TableRow row)
    {
        var origin = origins[row.Origin];
        return origin.Series.Values[origin.Index + row.Step] - origin.Value;
    }

    /// <summary>The features of the rows, one row after another.</summary>
    public float[] Matrix(IReadOnlyList<TableRow> rows)
    {
        var width = Names.Count;
        var matrix = GC.AllocateUninitializedArray<float>(checked(rows.Count * width));
        for (var i = 0; i < rows.Count; i++)
        {
            var origin = origins[rows[i].Origin];
            var stored = cellsBySeries[origin.Series].Covering(rows[i].Origin);
            var cells = matrix.AsSpan(i * width, width);
            stored.Cells.AsSpan((rows[i].Origin - stored.FirstOrigin) * width, width).CopyTo(cells);
            for (var k = 0; k < stepColumns.Length; k++)
            {
                cells[stepColumns[k]] = (float)stored.StepValues[k](origin.Index, rows[i].Step);
            }
        }

        return matrix;
    }

    private void AddOrigins(StandardisedSeries series, SeasonWeeks weeks, OriginSample sample, EpiCalendar calendar)
    {
        for (var index = 0; index <= series.Values.LastObservedIndex; index++)
        {
            if (double.IsNaN(series.Values[index]))
            {
                continue;
            }

            var date = series.Values.DateAt(index);
            var trains = weeks.Contains(date, calendar) && sample.Keeps(series, date);
            if (trains || index == series.Values.LastObservedIndex)
            {
                origins.Add(new Origin(series, index, calendar.SeasonOf(date)));
                isTraining.Add(trains);
            }
        }
    }

    private SeriesCells Compute(
        StandardisedSeries series,
        int first,
        int count,
        IReadOnlyList<(string Group, FeatureColumn Column)> columns
    )
    {
        var values = columns.Select(entry => entry.Column.For(series)).ToArray();
        var cells = new float[count * values.Length];
        for (var row = 0; row < count; row++)
        {
            var index = origins[first + row].Index;
            for (var column = 0; column < values.Length; column++)
            {
                cells[(row * values.Length) + column] = (float)values[column](index, 1);
            }
        }

        return new SeriesCells(first, cells, Array.ConvertAll(stepColumns, column => values[column]));
    }

    private sealed record SeriesCells(int FirstOrigin, float[] Cells, FeatureValue[] StepValues);

    private sealed record LazyCells(int LastOrigin, Lazy<SeriesCells> All, Lazy<SeriesCells> Newest)
    {
        public SeriesCells Covering(int origin) =>
            origin == LastOrigin && !All.IsValueCreated ? Newest.Value : All.Value;
    }
}
