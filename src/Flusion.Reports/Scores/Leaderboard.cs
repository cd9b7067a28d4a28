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

    public static TableView Of(ScoreSlices slices) =>
        Table("Leaderboard", Columns, slices.All.SelectMany(slice => RowsOf(slice, slice.Overall.BestFirst())));

    /// <summary>The models that sent too few tasks, by name, with no score that would compare them.</summary>
    public static TableView OfUnranked(ScoreSlices slices)
    {
        var rows = slices.All.SelectMany(slice =>
            RowsOf(slice, ScoreGroup.Of(slice.Unranked).SelectMany(group => group.Models))
        );
        var table = Table("Not ranked", Array.FindAll(Columns, column => column.Field.Reference is null), rows);

        // A model may be ranked on one target and not on another, so all targets stand here together.
        Field[] target = slices.Natural.All.Count > 1 ? [new Field("target", "Target")] : [];
        return table with
        {
            Fields = [.. table.Fields.Take(1), .. target, .. table.Fields.Skip(1)],
            Selectors = ["scale"],
        };
    }

    private static TableView Table(string title, Column[] columns, IEnumerable<Row> models)
    {
        var rows = models.ToList();
        var filled = Array.FindAll(columns, column => column.IsFilledIn(rows));
        var table = ResultTable.Of<Row>(
            rows,
            [
                ("target", row => row.Slice.Target),
                ("scale", row => row.Slice.Scale),
                .. filled.Select(column => (column.Field.Column, column.Cell)),
            ]
        );
        return new TableView(ReportSection.Scores, title, table)
        {
            Fields = Array.ConvertAll(filled, column => column.Field),
            Selectors = ["target", "scale"],
        };
    }

    private static IEnumerable<Row> RowsOf(ScoreSlice slice, IEnumerable<ScoreSummary> models) =>
        models.Select(model => new Row(slice, model, slice.Submitted.GetValueOrDefault(model.ModelId)));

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
