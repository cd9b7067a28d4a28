using Flusion.Evaluation;

namespace Flusion.Reports;

/// <summary>How replayed forecasts did beside a flat line, and beside the usual for the time of year.</summary>
internal sealed class TrackRecordViews(ForecastReport report, TrackRecord record)
{
    private const int MostStepsAsBars = 8;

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

    /// <summary>The mean errors of the forecast and its yardsticks, by how far ahead they looked.</summary>
    private ChartView ByStep()
    {
        var steps = record.ByStep();
        var rows = new List<IReadOnlyList<object?>>();
        foreach (var step in steps)
        {
            rows.Add([step.Step, new Message("page-method-forecast"), step.Model, step.Count]);
            rows.Add([step.Step, new Message("page-method-flat"), step.FlatLine, step.Count]);
            if (!double.IsNaN(step.Usual))
            {
                rows.Add([step.Step, new Message("page-method-usual"), step.Usual, step.Count]);
            }
        }

        var kind = steps.Count > MostStepsAsBars ? ChartKind.Lines : ChartKind.Bars;
        var quantity = report.Main.Quantity;
        var data = new ResultTable(["steps_ahead", "method", "error", "forecasts"], rows);
        var ahead = new Field("steps_ahead", new Message("page-steps-ahead", ("period", quantity.Period)));
        var error = new Field("error", new Message("page-mean-error", ("name", quantity.Name))) { FromZero = true };
        return new ChartView(section, new Message("page-error-by-step"), kind, data, ahead, error)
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
                new("median_missed_by", new Message("page-mean-miss"))
                {
                    Estimate = report.Main.Quantity is { IsCount: false } unit ? unit : null,
                },
                new("inside_50", new Message("page-inside", ("width", 0.5))) { Percent = true, Decimals = 0 },
                new("inside_95", new Message("page-inside", ("width", 0.95))) { Percent = true, Decimals = 0 },
                new("forecasts", new Message("page-forecasts-checked")),
            ],
            Shortened = true,
            InBrief = report.Models.Count == 0,
        };
    }
}
