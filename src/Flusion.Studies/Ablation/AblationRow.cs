using Flusion.Evaluation;

namespace Flusion.Studies.Ablations;

/// <summary>One model in one experiment, on the tasks that all its models forecast.</summary>
/// <param name="Experiment">The experiment's name.</param>
/// <param name="Model">The model's name in the configuration.</param>
/// <param name="Reference">The model from which the difference is taken.</param>
/// <param name="Scale">The scale of the scores.</param>
/// <param name="Scores">Its scores, relative to the experiment's baseline.</param>
/// <param name="Difference">Its relative WIS minus the reference's; negative is better.</param>
/// <param name="Lower">The lower end of the difference's 95% interval.</param>
/// <param name="Upper">The upper end.</param>
internal sealed record AblationRow(
    string Experiment,
    string Model,
    string Reference,
    ScoreScale Scale,
    ScoreSummary Scores,
    double Difference,
    double Lower,
    double Upper
)
{
    public static ResultTable ToTable(IEnumerable<AblationRow> rows) =>
        ResultTable.Of(
            rows,
            ("experiment", row => row.Experiment),
            ("model", row => row.Model),
            ("scale", row => row.Scale.ToString().ToLowerInvariant()),
            ("n", row => row.Scores.Count),
            ("wis", row => row.Scores.Mean(Metric.Wis)),
            ("relative_wis", row => row.Scores.Relative(Metric.Wis)),
            ("mae", row => row.Scores.Mean(Metric.AbsoluteError)),
            ("relative_mae", row => row.Scores.Relative(Metric.AbsoluteError)),
            ("coverage_50", row => row.Scores.Coverage(0.5)),
            ("coverage_95", row => row.Scores.Coverage(0.95)),
            ("reference", row => row.Reference),
            ("difference", row => row.Difference),
            ("lower", row => row.Lower),
            ("upper", row => row.Upper)
        );
}
