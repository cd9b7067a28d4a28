using Flusion.Pipeline.Ensembles;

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
            from task in results.Tasks
            from entry in task.Entries
            select (Task: task, Model: entry.Key, Entry: entry.Value),
            ("outbreak", row => row.Task.Outbreak.Name),
            ("origin", row => row.Task.Origin),
            ("horizon", row => row.Task.Horizon),
            ("model", row => row.Model),
            ("point", row => row.Entry.Point),
            ("abs_error", row => row.Entry.Score.AbsoluteError),
            ("wis", row => row.Entry.Score.Wis),
            ("observed", row => row.Task.Observed),
            ("lower_95", row => row.Entry.Lower95),
            ("upper_95", row => row.Entry.Upper95),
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

    public static ResultTable Ranks(this LabResults results, bool byRegime = true)
    {
        List<(string Name, Func<RankRow, object?> Cell)> columns =
        [
            ("contest", row => row.Contest),
            ("horizon", row => row.Standing.Horizon),
            ("regime", row => row.Standing.Regime?.Name ?? AllRegimes),
        ];
        foreach (var (name, cellOf) in Figures)
        {
            columns.Add((name, row => cellOf(row.Standing)));
        }

        var rows =
            from contest in results.Contests
            from standing in contest.Standings
            where byRegime || standing.Regime is null
            select new RankRow(contest.Name, standing);
        return ResultTable.Of(rows, columns);
    }

    public static IEnumerable<WeightRow> WeightRows(this LabResults results) =>
        from ensemble in results.LearntEnsembles
        from learnt in ensemble.Weights.Rows
        from member in ensemble.Members.Index()
        select new WeightRow(ensemble.Model.Name, learnt, member.Item, learnt.Weighting.Weights[member.Index]);

    public static ResultTable Weights(this LabResults results) =>
        ResultTable.Of(
            results.WeightRows(),
            ("ensemble", row => row.Ensemble),
            ("horizon", row => row.Learnt.Horizon),
            ("regime", row => row.Learnt.Regime?.Name ?? AllRegimes),
            ("intercept", row => row.Learnt.Weighting.Intercept ?? 0),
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

    /// <summary>One member's learnt weight, for one horizon and regime.</summary>
    internal sealed record WeightRow(string Ensemble, HorizonWeights Learnt, string Model, double Weight);

    private sealed record RankRow(string Contest, Standing Standing);
}
