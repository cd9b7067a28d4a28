namespace Flusion.IO.UserTables;

/// <summary>
/// Reads the columns of leading signals and of limits, and matches them to the series that are forecast.
/// </summary>
/// <param name="rows">The table's rows.</param>
/// <param name="forecast">The series that are forecast.</param>
/// <param name="keys">How many labels of those come from grouping columns.</param>
internal sealed class BesideColumns(PeriodRows rows, SeriesGrid forecast, int keys)
{
    public LeadingSignal Signal(CellColumn column, DateOnly? today)
    {
        var timeline = forecast.Timeline;
        var shape = new TableShape
        {
            Period = timeline.Period,
            WeekEnds = timeline.Ends[^1].DayOfWeek,
            Absent = AbsentMeaning.Gap,
        };
        var signal = new Preparation(rows.ListBeside(column), shape, today, isBeside: true).Run(new ReadingLog());
        var periods = signal.Grid.Timeline.Ends.Select(timeline.IndexOfEnd).ToList();
        var length = Math.Max(timeline.Count, periods.LastOrDefault() + 1);
        var sources = SourcesIn(signal.Grid);
        var values = new List<double[]>();
        foreach (var source in sources)
        {
            var own = Enumerable.Repeat(double.NaN, length).ToArray();
            foreach (
                var (period, value) in periods
                    .Zip(source < 0 ? [] : signal.Grid.Series[source].Values)
                    .Where(pair => pair.First >= 0)
            )
            {
                own[period] = value;
            }

            values.Add(own);
        }

        return new LeadingSignal(column.FullName, values)
        {
            IsCommon = values.TrueForAll(own => own.SequenceEqual(values[0])),
            Releases = [.. signal.Releases.Select(release => Matched(release, sources, periods))],
        };
    }

    /// <summary>The newest value for each series; NaN if it has none.</summary>
    public List<double> Limits(CellColumn column)
    {
        var listing = rows.ListBeside(column) with { Releases = [] };
        var shape = new TableShape
        {
            Period = listing.Grid.Timeline.Period,
            Values = ValueMeaning.Level,
            Absent = AbsentMeaning.Gap,
        };
        var limits = new Preparation(listing, shape, today: null, isBeside: true).Run(new ReadingLog()).Grid;
        return SourcesIn(limits)
            .ConvertAll(source =>
                source < 0 ? double.NaN : limits.Series[source].Values.LastOrDefault(double.IsFinite, double.NaN)
            );
    }

    private static TableRelease Matched(TableRelease release, List<int> sources, List<int> periods)
    {
        var bySource = release.Values.Where(value => periods[value.Period] >= 0).ToLookup(value => value.Series);
        var values = sources.SelectMany(
            (source, series) =>
                bySource[source].Select(each => new ListedValue(series, periods[each.Period], each.Value))
        );
        return release with { Values = [.. values] };
    }

    /// <summary>
    /// For each forecast series, the one with its labels, or else one without labels; -1 if neither has values.
    /// </summary>
    private List<int> SourcesIn(SeriesGrid beside)
    {
        var withValues = beside.Series.Index().Where(each => each.Item.Values.Any(double.IsFinite)).ToList();
        var byLabels = withValues
            .DistinctBy(each => SeriesSums.KeyOf(each.Item.Labels))
            .ToDictionary(each => SeriesSums.KeyOf(each.Item.Labels), each => each.Index);
        var common = byLabels.GetValueOrDefault(SeriesSums.KeyOf(Enumerable.Repeat("", keys)), -1);
        return
        [
            .. forecast.Series.Select(series =>
                byLabels.GetValueOrDefault(SeriesSums.KeyOf(series.Labels.Take(keys)), common)
            ),
        ];
    }
}
