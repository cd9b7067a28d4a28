using Flusion.IO.Runs;
using Flusion.Models.Boosting;
using Flusion.Pipeline.Ensembles;
using Flusion.Pipeline.Experiments;
using Flusion.Pipeline.Forecasting;
using Flusion.Reports;

namespace Flusion.Pipeline.Reporting;

/// <summary>Draws the tables that <c>ablate</c>, <c>ensemble-size</c> and the boosted models leave in a folder.</summary>
internal static class SavedExperiments
{
    public static IEnumerable<ReportView> ViewsIn(string folder, ForecastCollection forecasts) =>
        [.. Ablations(folder), .. Importance(folder, forecasts), EnsembleSizes(folder)];

    public static IEnumerable<ReportView> Ablations(string folder)
    {
        string[] numbers = ["n", "wis", "relative_wis", "mae", "relative_mae", "coverage_50", "coverage_95", "difference", "lower", "upper"];
        var table = SavedTable.Read(Path.Combine(folder, Ablation.FileName), ["experiment", "scale", "model", "reference"], numbers);
        var difference = new Field("difference", "Relative WIS minus that of {reference}") { Reference = 0, Decimals = 3 };
        yield return new ChartView(ReportSection.Experiments, "Ablations", ChartKind.Intervals, table, difference, new Field("model", "Model"))
        {
            Note = "Left of the dashed line is better than the reference. A whisker is a 95% interval from resampling blocks of rounds: "
                + "if it crosses the line, the difference may be noise.",
            Selectors = ["experiment", "scale"],
            Bounds = ("lower", "upper"),
        };
        yield return new TableView(ReportSection.Experiments, "Ablation scores", table)
        {
            Note = "On the tasks that all models of the experiment forecast.",
            Selectors = ["experiment", "scale"],
            Fields =
            [
                new("model", "Model"), new("relative_wis", "Relative WIS") { Decimals = 3, Reference = 1 }, new("difference", "Difference") { Decimals = 3 },
                new("lower", "95% from") { Decimals = 3 }, new("upper", "95% to") { Decimals = 3 }, new("wis", "WIS"), new("mae", "MAE"),
                new("coverage_50", "50% coverage") { Percent = true }, new("coverage_95", "95% coverage") { Percent = true },
                new("n", "Tasks") { Decimals = 0 },
            ],
        };
    }

    /// <summary>From the rounds and models in the report alone, whatever else earlier runs left in the folder.</summary>
    public static IEnumerable<ReportView> Importance(string folder, ForecastCollection forecasts) => ImportanceViews.Of(forecasts.Models
        .SelectMany(model => forecasts.Rounds.Select(round => Path.Combine(folder, SubmissionStore.ImportanceFolder, $"{round.Iso()}-{model.ModelId}.csv")))
        .SelectMany(path => SavedTable.Read(path, ["member", "kind", "name", "group"], ["splits", "gain"]).Rows)
        .Where(row => row[1] is "feature")
        .Select(row => ((string)row[0]!, new FeatureWeight((string)row[2]!, (string)row[3]!, (double)row[4]!, (double)row[5]!))));

    public static ChartView EnsembleSizes(string folder)
    {
        string[] numbers =
            ["size", "random_mean_test_wis", "random_min_test_wis", "random_max_test_wis", "individual_rank_test_wis", "ensemble_rank_test_wis"];
        var sizes = SavedTable.Read(Path.Combine(folder, EnsembleSizeTables.BySizeFile), [], numbers);
        var rows = sizes.Rows.SelectMany(IEnumerable<IReadOnlyList<object?>> (row) =>
        [
            ["At random", row[0], row[1], row[2], row[3]], ["Best models", row[0], row[4], null, null], ["Best ensemble", row[0], row[5], null, null],
        ]);
        return new ChartView(
            ReportSection.Experiments,
            "Score against ensemble size",
            ChartKind.Lines,
            new ResultTable(["members_chosen", "size", "score", "best", "worst"], rows),
            new Field("size", "Members (count)"),
            new Field("score", "Mean WIS, or skill for bins"))
        {
            Note = "Scores in the testing period; lower is better. Members are chosen at random (the band spans all ensembles tried), "
                + "as the best models of the training period, or as its best ensemble.",
            Series = "members_chosen",
            Bounds = ("best", "worst"),
        };
    }
}
