using Flusion.Evaluation;

namespace Flusion.Pipeline.Scoring;

/// <summary>Ranks and pairwise tests as tables. Each compares the metric given, or else a group's main one.</summary>
internal static class ComparisonTables
{
    private static readonly string[] RankColumns =
    [
        "metric",
        "n",
        "mean_rank",
        "lower_quartile",
        "median_rank",
        "upper_quartile",
        "top_half",
    ];

    /// <summary>How each model ranked, task by task.</summary>
    public static ResultTable Ranks(IReadOnlyList<ScoreGroup> groups, IReadOnlyList<Grouping> by, Metric? metric) =>
        new(
            [.. ScoreTables.HeadOf(by), .. RankColumns],
            groups.SelectMany(group =>
                RankRows(
                    group.Key,
                    metric ?? group.MainMetric,
                    group.Models.Select(model => (model.ModelId, model.Ranks(metric ?? group.MainMetric)))
                )
            )
        );

    /// <summary>
    /// How each model ranked by relative skill, group by group, such as over regions. Scales and targets stay apart.
    /// </summary>
    public static ResultTable GroupRanks(IReadOnlyList<ScoreGroup> groups, IReadOnlyList<Grouping> by, Metric? metric)
    {
        var kept = by.TakeWhile(grouping => grouping.Column is "scale" or "target").ToList();
        var rows = groups
            .GroupBy(group => string.Join('\n', group.Key.Take(kept.Count)))
            .SelectMany(part =>
            {
                var compared = metric ?? part.First().MainMetric;
                var ranks = part.SelectMany(group => group.Models)
                    .GroupBy(
                        model => model.ModelId,
                        model => StandardisedRank.Among(model.Group.Skills(compared), model.Skill(compared))
                    )
                    .OrderBy(model => model.Key, StringComparer.Ordinal)
                    .Select(model => (model.Key, StandardisedRank.Sorted(model)));
                return RankRows([.. part.First().Key.Take(kept.Count)], compared, ranks);
            });
        return new ResultTable([.. ScoreTables.HeadOf(kept), .. RankColumns], rows);
    }

    public static ResultTable Pairs(
        IReadOnlyList<ScoreGroup> groups,
        IReadOnlyList<Grouping> by,
        ScoreOptions options,
        Workers workers
    ) =>
        new(
            [.. ScoreTables.HeadOf(by), "against", "metric", "n", "ratio", "p_value", "adjusted_p_value"],
            [
                .. from scores in groups
                let metric = options.Metric ?? scores.MainMetric
                from pair in PairwiseComparison.Of(scores, metric, options.Test, options.Seed, workers)
                select (IReadOnlyList<object?>)
                    [
                        pair.ModelId,
                        .. scores.Key,
                        pair.Against,
                        metric.Column(),
                        pair.Shared,
                        pair.Ratio,
                        pair.PValue,
                        pair.AdjustedPValue,
                    ],
            ]
        );

    private static IEnumerable<IReadOnlyList<object?>> RankRows(
        IReadOnlyList<object?> key,
        Metric metric,
        IEnumerable<(string Id, double[] Ranks)> models
    ) =>
        models
            .Where(model => model.Ranks.Length > 0)
            .OrderByDescending(model => model.Ranks.Average())
            .Select(
                IReadOnlyList<object?> (model) =>
                    [
                        model.Id,
                        .. key,
                        metric.Column(),
                        model.Ranks.Length,
                        model.Ranks.Average(),
                        SampleQuantile.OfSorted(model.Ranks, 0.25),
                        SampleQuantile.OfSorted(model.Ranks, 0.5),
                        SampleQuantile.OfSorted(model.Ranks, 0.75),
                        model.Ranks.Average(rank => rank > 0.5 ? 1.0 : 0),
                    ]
            );
}
