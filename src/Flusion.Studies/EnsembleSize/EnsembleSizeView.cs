using Flusion.IO.Runs;
using Flusion.Reports;

namespace Flusion.Studies.EnsembleSize;

/// <summary>Draws the table that <c>ensemble-size</c> leaves in a folder.</summary>
internal static class EnsembleSizeView
{
    public static ChartView In(string folder)
    {
        string[] numbers =
        [
            "size",
            "random_mean_test_wis",
            "random_min_test_wis",
            "random_max_test_wis",
            "individual_rank_test_wis",
            "ensemble_rank_test_wis",
        ];
        var sizes = SavedTable.Read(Path.Combine(folder, EnsembleSizeTables.BySizeFile), [], numbers);
        var rows = sizes.Rows.SelectMany(
            IEnumerable<IReadOnlyList<object?>> (row) =>
                [
                    ["At random", row[0], row[1], row[2], row[3]],
                    ["Best models", row[0], row[4], null, null],
                    ["Best ensemble", row[0], row[5], null, null],
                ]
        );
        return new ChartView(
            ReportSection.Experiments,
            "Score against ensemble size",
            ChartKind.Lines,
            new ResultTable(["members_chosen", "size", "score", "best", "worst"], rows),
            new Field("size", "Members (count)"),
            new Field("score", "Mean WIS, or skill for bins")
        )
        {
            Note =
                "Scores in the testing period; lower is better. "
                + "Members are chosen at random (the band spans all ensembles tried), "
                + "as the best models of the training period, or as its best ensemble.",
            Series = "members_chosen",
            Bounds = ("best", "worst"),
        };
    }
}
