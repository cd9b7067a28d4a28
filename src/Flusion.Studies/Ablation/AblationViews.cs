using Flusion.IO.Runs;
using Flusion.Reports;

namespace Flusion.Studies.Ablations;

/// <summary>Draws the table that <c>ablate</c> leaves in a folder.</summary>
internal static class AblationViews
{
    public static IEnumerable<ReportView> In(string folder)
    {
        string[] numbers =
        [
            "n",
            "wis",
            "relative_wis",
            "mae",
            "relative_mae",
            "coverage_50",
            "coverage_95",
            "difference",
            "lower",
            "upper",
        ];
        var table = SavedTable.Read(
            Path.Combine(folder, Ablation.FileName),
            ["experiment", "scale", "model", "reference"],
            numbers
        );
        var difference = new Field("difference", "Relative WIS minus that of {reference}")
        {
            Reference = 0,
            Decimals = 3,
        };
        yield return new ChartView(
            ReportSection.Experiments,
            "Ablations",
            ChartKind.Intervals,
            table,
            difference,
            new Field("model", "Model")
        )
        {
            Note =
                "Left of the dashed line is better than the reference. "
                + "A whisker is a 95% interval from resampling blocks of rounds: "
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
                new("model", "Model"),
                new("relative_wis", "Relative WIS") { Decimals = 3, Reference = 1 },
                new("difference", "Difference") { Decimals = 3 },
                new("lower", "95% from") { Decimals = 3 },
                new("upper", "95% to") { Decimals = 3 },
                new("wis", "WIS"),
                new("mae", "MAE"),
                new("coverage_50", "50% coverage") { Percent = true },
                new("coverage_95", "95% coverage") { Percent = true },
                new("n", "Tasks") { Decimals = 0 },
            ],
        };
    }
}
