using Flusion.Evaluation;

namespace Flusion.Reports;

/// <summary>How replayed forecasts did beside a flat line, which repeats the newest value.</summary>
internal sealed class TrackRecordViews(ForecastReport report, TrackRecord record)
{
    private readonly IReadOnlyList<TaskScore> flatLine = record.Trial?.FlatLine ?? [];

    private readonly ReportSection section = new(
        report.Models.Count == 0 ? new Message("page-track-record") : new Message("page-trust"),
        Position: 20,
        new Message("page-track-record.note")
    );

    public IEnumerable<ReportView> All(DrawnSeries drawn) =>
        [
            new TrackView(section, report.Main.Target, DrawnSeries.ReplayedModel, drawn.ScoresOf(record))
            {
                HalfWidth = true,
                InBrief = true,
            },
            ByStep(),
            BySeries(),
        ];

    /// <summary>The mean errors of both, by how far ahead they looked.</summary>
    private ChartView ByStep()
    {
        var rows = new List<IReadOnlyList<object?>>();
        var steps = ScorePair.Of(record.Counted(), flatLine).GroupBy(pair => pair.Model.Task.Horizon);
        foreach (var step in steps.OrderBy(step => step.Key))
        {
            rows.Add([step.Key, new Message("page-method-forecast"), step.Average(pair => pair.Model.Wis)]);
            rows.Add([step.Key, new Message("page-method-flat"), step.Average(pair => pair.Yardstick.Wis)]);
        }

        var quantity = report.Main.Quantity;
        var data = new ResultTable(["steps_ahead", "method", "error"], rows);
        var ahead = new Field("steps_ahead", new Message("page-steps-ahead", ("period", quantity.Period)));
        var error = new Field("error", new Message("page-mean-error", ("name", quantity.Name)));
        return new ChartView(section, new Message("page-error-by-step"), ChartKind.Bars, data, ahead, error)
        {
            Note = new Message("page-error-by-step.note"),
            Series = "method",
            HalfWidth = true,
            InBrief = true,
        };
    }

    /// <summary>A row for each series; nothing if there is only one.</summary>
    private TableView BySeries()
    {
        var names = report.Main.Series.ToDictionary(series => series.Place.Code, series => series.Place.Name);
        var pairs = ScorePair.Of(record.Model.Where(score => score.Task.Horizon >= record.FirstHorizon), flatLine);
        var series = pairs.GroupBy(pair => pair.Model.Task.Location).ToList();
        var data = ResultTable.Of(
            series.Count > 1 ? series.OrderByDescending(ScorePair.RelativeError).ToList() : [],
            ("series", own => names[own.Key]),
            ("relative_error", own => ScorePair.RelativeError(own)),
            ("median_missed_by", own => own.Average(pair => pair.Model.AbsoluteError)),
            ("inside_50", own => ScorePair.ShareInside(own.Select(pair => pair.Model), 0.5)),
            ("inside_95", own => ScorePair.ShareInside(own.Select(pair => pair.Model), 0.95)),
            ("forecasts", own => own.Count())
        );
        return new TableView(section, new Message("page-record-of-each-series"), data)
        {
            Note = new Message("page-record-of-each-series.note"),
            Fields =
            [
                new("series", report.Terms.Heading),
                new("relative_error", new Message("page-relative-error")) { Decimals = 2, Reference = 1 },
                new("median_missed_by", new Message("page-mean-miss")),
                new("inside_50", new Message("page-inside", ("width", 0.5))) { Percent = true, Decimals = 0 },
                new("inside_95", new Message("page-inside", ("width", 0.95))) { Percent = true, Decimals = 0 },
                new("forecasts", new Message("page-forecasts-checked")),
            ],
            Shortened = true,
            InBrief = report.Models.Count == 0,
        };
    }
}
