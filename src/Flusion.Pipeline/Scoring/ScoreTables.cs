using Flusion.Evaluation;
using Column = (string Name, System.Func<Flusion.Evaluation.ScoreSummary, object?> Cell);

namespace Flusion.Pipeline.Scoring;

/// <summary>Scores as tables, with a row for each group and model and each group's best model first.</summary>
internal static class ScoreTables
{
    private static readonly double[] UsualIntervals = [0.5, 0.9, 0.95];
    private static readonly Metric[] WisParts = [Metric.Dispersion, Metric.Overprediction, Metric.Underprediction];

    /// <summary>The main scores of the output types at hand.</summary>
    public static ResultTable Brief(IReadOnlyList<ScoreGroup> groups, params IReadOnlyList<Grouping> by)
    {
        var mainMetrics = groups.Select(group => group.MainMetric).ToHashSet();
        Column[] candidates =
        [
            .. WithRelative(Metric.Wis),
            .. WithRelative(Metric.Crps),
            .. mainMetrics.Overlaps([Metric.Rps, Metric.LogScore])
                ? WithRelative(Metric.Rps).Prepend(MeanOf(Metric.LogScore))
                : [],
            .. BinColumns(),
            .. WithRelative(Metric.AbsoluteError),
            .. mainMetrics.Contains(Metric.SquaredError) ? WithRelative(Metric.SquaredError) : [],
            .. UsualIntervals.Select(CoverageOf),
            .. Metrics.Appended.Select(MeanOf),
        ];
        var models = groups.SelectMany(group => group.Models).ToList();
        return Of(
            groups,
            by,
            [Submitted(), .. candidates.Where(column => models.Exists(model => column.Cell(model) is not double.NaN))]
        );
    }

    /// <summary>
    /// Every score. The columns are always the same, but for those of further intervals and quantile levels.
    /// </summary>
    public static ResultTable Full(IReadOnlyList<ScoreGroup> groups, params IReadOnlyList<Grouping> by) =>
        Of(
            groups,
            by,
            [
                .. WithRelative(Metric.Wis),
                .. WithRelative(Metric.AbsoluteError),
                .. UsualIntervals.Select(CoverageOf),
                Submitted(),
                ("rounds", model => model.Scores.DistinctBy(score => score.Task.ReferenceDate).Count()),
                .. WisParts.Select(MeanOf),
                MeanOf(Metric.Bias),
                ("unscaled_relative_wis", model => model.Skill(Metric.Wis)),
                ("unscaled_relative_mae", model => model.Skill(Metric.AbsoluteError)),
                ("median_wis", model => model.Median(Metric.Wis)),
                ("median_ae", model => model.Median(Metric.AbsoluteError)),
                ("median_wis_rank", model => SampleQuantile.OfSorted(model.Ranks(Metric.Wis), 0.5)),
                ("median_ae_rank", model => SampleQuantile.OfSorted(model.Ranks(Metric.AbsoluteError), 0.5)),
                .. WithRelative(Metric.Crps),
                .. WithRelative(Metric.LogScore),
                .. WithRelative(Metric.Rps),
                MeanOf(Metric.SquaredError),
                .. BinColumns(),
                .. IntervalsIn(groups).Except(UsualIntervals).Select(CoverageOf),
                .. LevelsIn(groups)
                    .Select(
                        Column (level) =>
                            ($"quantile_coverage_{new QuantileLevel(level)}", model => model.QuantileCoverage(level))
                    ),
                .. Metrics.Appended.Select(MeanOf),
            ]
        );

    public static ResultTable Parts(IReadOnlyList<ScoreGroup> groups, IReadOnlyList<Grouping> by) =>
        Of(groups, by, [MeanOf(Metric.Wis), .. WisParts.Select(MeanOf), MeanOf(Metric.Bias)]);

    public static ResultTable Coverage(IReadOnlyList<ScoreGroup> groups, IReadOnlyList<Grouping> by) =>
        Of(groups, by, IntervalsIn(groups).Select(CoverageOf));

    /// <summary>
    /// One-sided coverage, with a row for each level. A positive deviation means that the quantile was too high.
    /// </summary>
    public static ResultTable Quantiles(IReadOnlyList<ScoreGroup> groups, IReadOnlyList<Grouping> by) =>
        new(
            [.. HeadOf(by), "level", "coverage", "deviation"],
            groups
                .SelectMany(group => group.BestFirst())
                .SelectMany(model =>
                    model.Levels.Select(
                        IReadOnlyList<object?> (level) =>
                            [
                                model.ModelId,
                                .. model.Group.Key,
                                level,
                                model.QuantileCoverage(level),
                                model.QuantileCoverage(level) - level,
                            ]
                    )
                )
        );

    /// <summary>The scores of each forecast.</summary>
    public static ResultTable Tasks(IReadOnlyList<ScoreGroup> groups, IReadOnlyList<Grouping> by)
    {
        var scores = groups
            .SelectMany(group => group.Models)
            .SelectMany(model => model.Scores, (model, score) => (model.Group.Key, Score: score))
            .ToList();
        var otherIds = scores
            .SelectMany(each => each.Score.Task.OtherIds?.Values.Keys ?? [])
            .Distinct()
            .Select(Grouping.OtherId);
        var ids = new[]
        {
            Grouping.ReferenceDate,
            Grouping.Target,
            Grouping.Location,
            Grouping.Horizon,
            Grouping.TargetEndDate,
        }
            .Concat(otherIds)
            .ExceptBy(by.Select(grouping => grouping.Column), grouping => grouping.Column)
            .ToList();
        var metrics = Enum.GetValues<Metric>().Where(metric => groups.Any(group => group.Has(metric))).ToList();
        var appended = metrics.Intersect(Metrics.Appended).ToList();
        metrics.RemoveAll(appended.Contains);
        var intervals = UsualIntervals.Intersect(IntervalsIn(groups)).ToList();
        return new ResultTable(
            [
                .. HeadOf([.. by, .. ids]),
                "observed",
                .. metrics.Select(metric => metric.Column()),
                .. intervals.Select(CoverageName),
                .. appended.Select(metric => metric.Column()),
            ],
            scores.Select(
                IReadOnlyList<object?> (each) =>
                    [
                        each.Score.ModelId,
                        .. each.Key,
                        .. ids.Select(id => id.KeyOf(each.Score.Task)),
                        each.Score.Outcome.Categories.IsEmpty
                            ? each.Score.Outcome.Value
                            : string.Join(' ', each.Score.Outcome.Categories),
                        .. metrics.Select(metric => (object)each.Score[metric]),
                        .. intervals.Select(interval =>
                            each.Score.Covers(interval) is { } covers ? (object)(covers ? 1 : 0) : null
                        ),
                        .. appended.Select(metric => (object)each.Score[metric]),
                    ]
            )
        );
    }

    public static IEnumerable<string> HeadOf(IReadOnlyList<Grouping> by) =>
        ["model_id", .. by.Select(grouping => grouping.Column)];

    private static ResultTable Of(
        IReadOnlyList<ScoreGroup> groups,
        IReadOnlyList<Grouping> by,
        IEnumerable<Column> columns
    )
    {
        var cells = columns.ToList();
        return new ResultTable(
            [.. HeadOf(by), "n", .. cells.Select(column => column.Name)],
            groups
                .SelectMany(group => group.BestFirst())
                .Select(
                    IReadOnlyList<object?> (model) =>
                        [model.ModelId, .. model.Group.Key, model.Count, .. cells.Select(column => column.Cell(model))]
                )
        );
    }

    private static Column Submitted() => ("submitted", model => model.Submitted);

    private static Column MeanOf(Metric metric) => (metric.Column(), model => model.Mean(metric));

    private static Column[] WithRelative(Metric metric) =>
        [MeanOf(metric), ($"relative_{metric.Column()}", model => model.Relative(metric))];

    private static Column[] BinColumns() =>
        [
            MeanOf(Metric.BinLogScore),
            ("skill", model => BinScoring.Skill(model.Mean(Metric.BinLogScore))),
            MeanOf(Metric.MultiBinLogScore),
            ("multibin_skill", model => BinScoring.Skill(model.Mean(Metric.MultiBinLogScore))),
        ];

    private static Column CoverageOf(double nominal) => (CoverageName(nominal), model => model.Coverage(nominal));

    private static string CoverageName(double nominal) => $"coverage_{(100 * nominal).Text("0.#####")}";

    private static IEnumerable<double> LevelsIn(IReadOnlyList<ScoreGroup> groups) =>
        groups.SelectMany(group => group.Models).SelectMany(model => model.Levels).Distinct().Order();

    private static IEnumerable<double> IntervalsIn(IReadOnlyList<ScoreGroup> groups) =>
        LevelsIn(groups).Where(level => level < 0.5).Select(level => new QuantileLevel(1 - (2 * level)).Value).Order();
}
