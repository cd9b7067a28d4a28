using Flusion.Evaluation;

namespace Flusion.Reports;

/// <summary>Every model's scores, best first. A column that no model has is left out, even of the download.</summary>
internal static class Leaderboard
{
    private static readonly Column[] Columns =
    [
        new(new Field("model", "Model"), row => row.Model.ModelId),
        Relative(Metric.Wis, "WIS"),
        Mean(Metric.Wis, "WIS"),
        Relative(Metric.Crps, "CRPS", isOptional: true),
        Mean(Metric.Crps, "CRPS", isOptional: true),
        Relative(Metric.Rps, "RPS"),
        Mean(Metric.Rps, "RPS"),
        Mean(Metric.LogScore, "Log score"),
        Mean(Metric.BinLogScore, "Bin log score"),
        Mean(Metric.MultiBinLogScore, "Multi-bin log score"),
        Relative(Metric.AbsoluteError, "MAE"),
        Mean(Metric.AbsoluteError, "MAE"),
        Mean(Metric.SquaredError, "MSE", isOptional: true),
        Coverage(50),
        Coverage(90),
        Coverage(95),
        new(new Field("n", "Tasks") { Decimals = 0 }, row => row.Model.Count),
        new(new Field("submitted", "Submitted") { Percent = true, Decimals = 0 }, row => row.Submitted),
    ];

    public static TableView Of(ScoreSlices slices)
    {
        var rows = slices.All.SelectMany(slice => RowsOf(slice, slices.FirstHorizon)).ToList();
        var filled = Array.FindAll(Columns, column => column.IsFilledIn(rows));
        var table = ResultTable.Of<Row>(
            rows,
            [
                ("target", row => row.Slice.Target),
                ("scale", row => row.Slice.Scale),
                .. filled.Select(column => (column.Field.Column, column.Cell)),
            ]
        );
        return new TableView(ReportSection.Scores, "Leaderboard", table)
        {
            Fields = Array.ConvertAll(filled, column => column.Field),
            Selectors = ["target", "scale"],
        };
    }

    /// <summary>
    /// Each model's share of the tasks that count: those that have an outcome and lay ahead when they were forecast.
    /// </summary>
    public static Dictionary<string, double> SharesSubmitted(ScoreSlice slice, int firstHorizon)
    {
        var metric = slice.Overall.MainMetric;
        var scored = slice.Scores.Where(score => !double.IsNaN(score[metric])).ToList();
        var ahead = scored.FindAll(score => score.Task.Horizon is null || score.Task.Horizon >= firstHorizon);
        var counted = ahead.Count > 0 ? ahead : scored;
        double tasks = counted.DistinctBy(score => score.Task).Count();
        return counted.CountBy(score => score.ModelId).ToDictionary(model => model.Key, model => model.Value / tasks);
    }

    private static IEnumerable<Row> RowsOf(ScoreSlice slice, int firstHorizon)
    {
        var shares = SharesSubmitted(slice, firstHorizon);
        return slice
            .Overall.BestFirst()
            .Select(model => new Row(slice, model, shares.GetValueOrDefault(model.ModelId)));
    }

    private static Column Mean(Metric metric, string title, bool isOptional = false) =>
        new(new Field(metric.Column(), title) { Optional = isOptional }, row => row.Model.Mean(metric));

    private static Column Relative(Metric metric, string title, bool isOptional = false)
    {
        var field = new Field($"relative_{metric.Column()}", $"Relative {title}")
        {
            Decimals = 3,
            Reference = 1,
            Optional = isOptional,
        };
        return new Column(field, row => row.Slice.Overall.Has(metric) ? row.Model.Relative(metric) : double.NaN);
    }

    private static Column Coverage(int percent)
    {
        var field = new Field($"coverage_{percent.Text()}", $"{percent.Text()}% coverage") { Percent = true };
        return new Column(field, row => row.Model.Coverage(percent / 100.0));
    }

    private sealed record Row(ScoreSlice Slice, ScoreSummary Model, double Submitted);

    private sealed record Column(Field Field, Func<Row, object?> Cell)
    {
        public bool IsFilledIn(List<Row> rows) => rows.Exists(row => Cell(row) is not double.NaN);
    }
}
