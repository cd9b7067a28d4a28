namespace Flusion.Studies.Lab;

/// <summary>The lab's results as the tables of its files, its screen output and its report.</summary>
internal static class LabTables
{
    public const string AllRegimes = "all";

    private static readonly (string Name, Func<Standing, object?> Cell)[] Figures =
    [
        ("model", standing => standing.Model),
        ("n", standing => standing.Entries.Count),
        ("wis_rank", standing => standing.WisRank),
        ("error_rank", standing => standing.ErrorRank),
        ("wis", standing => standing.MeanWis),
        ("mae", standing => standing.MeanError),
        ("coverage_95", standing => standing.Coverage95),
        ("failed_fits", standing => standing.FailedFits),
    ];

    public static ResultTable Scores(this LabResults results) =>
        ResultTable.Of(
            results.Tasks.SelectMany(
                task => task.Entries,
                (task, entry) => (Task: task, Model: entry.Key, Entry: entry.Value)
            ),
            ("outbreak", row => row.Task.Outbreak.Name),
            ("origin", row => row.Task.Origin),
            ("horizon", row => row.Task.Horizon),
            ("model", row => row.Model),
            ("point", row => row.Entry.Point),
            ("abs_error", row => row.Entry.AbsoluteError),
            ("wis", row => row.Entry.Wis),
            ("observed", row => row.Task.Observed),
            ("lower_95", row => row.Entry.Prediction.At(0.025)),
            ("upper_95", row => row.Entry.Prediction.At(0.975)),
            ("scored", row => row.Task.IsScored ? 1 : 0),
            ("split", row => row.Task.IsTraining ? "train" : "test"),
            ("regime", row => row.Task.Regime.Name),
            ("status", row => row.Entry.FitFailed ? "fit_failed" : "ok")
        );

    /// <summary>The first contest, over all regimes.</summary>
    public static ResultTable Summary(this LabResults results) =>
        ResultTable.Of(
            results.Contests[0].Standings.Where(standing => standing.Regime is null),
            [("horizon", standing => standing.Horizon), .. Figures]
        );

    public static ResultTable Ranks(this LabResults results, Func<Standing, bool>? wanted = null) =>
        new(
            ["contest", "horizon", "regime", .. Figures.Select(figure => figure.Name)],
            results.Contests.SelectMany(
                contest => contest.Standings.Where(wanted ?? (_ => true)),
                IReadOnlyList<object?> (contest, standing) =>
                    [
                        contest.Name,
                        standing.Horizon,
                        standing.Regime?.Name ?? AllRegimes,
                        .. Figures.Select(figure => figure.Cell(standing)),
                    ]
            )
        );

    public static ResultTable Weights(this LabResults results) =>
        ResultTable.Of(
            results.Ensembles.ByMember,
            ("ensemble", row => row.Learnt.Ensemble),
            ("horizon", row => row.Learnt.Horizon),
            ("regime", row => row.Learnt.Regime?.Name ?? AllRegimes),
            ("intercept", row => row.Learnt.Intercept),
            ("model", row => row.Model),
            ("weight", row => row.Weight)
        );

    public static ResultTable Thinned(this LabResults results) =>
        ResultTable.Of(
            results.Thinning,
            ("model", row => row.Model),
            ("sampling_days", row => row.SamplingDays),
            ("wis", row => row.MeanWis)
        );
}
