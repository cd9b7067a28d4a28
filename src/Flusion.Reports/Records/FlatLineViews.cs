namespace Flusion.Reports;

/// <summary>How earlier forecasts of a user's table did beside a flat line, which repeats the newest value.</summary>
internal sealed class FlatLineViews(ReportSection section, Quantity quantity, TrackRecord record)
{
    /// <summary>The mean errors of both, by how far ahead they looked.</summary>
    public ChartView ByStep()
    {
        var bars = new List<Bar>();
        foreach (var step in record.CountedPairs().GroupBy(pair => pair.Model.Task.Horizon ?? 0))
        {
            bars.Add(new Bar(step.Key, "Forecast", step.Average(pair => pair.Model.Wis)));
            bars.Add(new Bar(step.Key, "Flat line", step.Average(pair => pair.Flat.Wis)));
        }

        var data = ResultTable.Of(
            bars.OrderBy(bar => bar.Step),
            ("steps_ahead", bar => bar.Step),
            ("method", bar => bar.Method),
            ("error", bar => bar.Error)
        );
        var ahead = new Field("steps_ahead", $"{quantity.Period}s ahead");
        var error = new Field("error", $"Mean error, in {quantity.Name}");
        return new ChartView(section, "Error beside a flat line", ChartKind.Bars, data, ahead, error)
        {
            Note =
                "Shorter is better. The error is the weighted interval score, "
                + "which judges the ranges as well as the median.",
            Series = "method",
            HalfWidth = true,
        };
    }

    /// <summary>A row for each series; nothing if there is only one.</summary>
    public TableView BySeries(Func<LocationCode, string> nameOf, PageTerms terms)
    {
        var series = record.Pairs().GroupBy(pair => pair.Model.Task.Location).Select(RowOf).ToList();
        var data = ResultTable.Of(
            series.Count > 1 ? series.OrderByDescending(row => row.RelativeError).ToList() : [],
            ("series", row => nameOf(row.Code)),
            ("relative_error", row => row.RelativeError),
            ("median_missed_by", row => row.MeanMiss),
            ("inside_50", row => row.Inside50),
            ("inside_95", row => row.Inside95),
            ("forecasts", row => row.Count)
        );
        return new TableView(section, "Record of each series", data)
        {
            Note = "Worst first. An error below 1 is smaller than that of the flat line.",
            Fields =
            [
                new("series", terms.Heading),
                new("relative_error", "Error against a flat line") { Decimals = 2, Reference = 1 },
                new("median_missed_by", "Mean miss of the median"),
                new("inside_50", "Inside the 50% range") { Percent = true, Decimals = 0 },
                new("inside_95", "Inside the 95% range") { Percent = true, Decimals = 0 },
                new("forecasts", "Forecasts checked"),
            ],
            Shortened = true,
        };
    }

    private static SeriesRow RowOf(IGrouping<LocationCode, ScorePair> pairs)
    {
        var scores = pairs.Select(pair => pair.Model).ToList();
        return new SeriesRow(
            pairs.Key,
            ScorePair.RelativeError(pairs),
            scores.Average(score => score.AbsoluteError),
            ScorePair.ShareInside(scores, 0.5),
            ScorePair.ShareInside(scores, 0.95),
            scores.Count
        );
    }

    private sealed record Bar(int Step, string Method, double Error);

    private sealed record SeriesRow(
        LocationCode Code,
        double RelativeError,
        double MeanMiss,
        double Inside50,
        double Inside95,
        int Count
    );
}
