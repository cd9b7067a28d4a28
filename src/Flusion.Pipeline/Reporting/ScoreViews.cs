using Flusion.Evaluation;
using Flusion.Pipeline.Scoring;
using Flusion.Reports;

namespace Flusion.Pipeline.Reporting;

/// <summary>The section "Scores".</summary>
/// <param name="slices">The scores.</param>
/// <param name="geography">Names the places.</param>
/// <param name="highlight">The models in colour at first, the one that matters most first.</param>
internal sealed class ScoreViews(ScoreSlices slices, Geography geography, IReadOnlyList<string> highlight)
{
    private const string AllHorizons = "All";
    private static readonly string[] Selectors = ["target", "scale"];

    // Beyond a factor of four, how much worse a model is matters less than being able to tell the others apart.
    private static readonly Field Relative = new("relative", "Relative {score} (log scale)")
    {
        Log = true,
        Reference = 1,
        Decimals = 2,
        Min = 0.1,
        Max = 4,
    };

    private static readonly (string Name, Metric Metric)[] Parts =
    [
        ("Spread", Metric.Dispersion),
        ("Too high", Metric.Overprediction),
        ("Too low", Metric.Underprediction),
    ];

    private static readonly Field Model = new("model", "Model");

    private string Meaning =>
        slices.Baseline is { } baseline
            ? $"Below 1 is better than {baseline}."
            : "Below 1 is better than the typical model.";

    public IEnumerable<ReportView> All() =>
        [Leaderboard(), ByHorizon(), ByRound(), ByPlace(), WisParts(), Ranks(), Coverage(), QuantileCoverage()];

    private static object? RelativeOf(ScoreSummary model) => model.Relative(model.Group.MainMetric);

    private TableView Leaderboard()
    {
        Field[] fields =
        [
            Model,
            new("relative_wis", "Relative WIS") { Decimals = 3, Reference = 1 },
            new("wis", "WIS"),
            new("relative_crps", "Relative CRPS") { Decimals = 3, Reference = 1 },
            new("crps", "CRPS"),
            new("relative_rps", "Relative RPS") { Decimals = 3, Reference = 1 },
            new("rps", "RPS"),
            new("log_score", "Log score"),
            new("bin_log_score", "Bin log score"),
            new("multibin_log_score", "Multi-bin log score"),
            new("relative_mae", "Relative MAE") { Decimals = 3, Reference = 1 },
            new("mae", "MAE"),
            new("mse", "MSE"),
            new("coverage_50", "50% coverage") { Percent = true },
            new("coverage_90", "90% coverage") { Percent = true },
            new("coverage_95", "95% coverage") { Percent = true },
            new("n", "Tasks") { Decimals = 0 },
            new("submitted", "Submitted") { Percent = true, Decimals = 0 },
        ];
        var columns = fields.Skip(1).Select(field => field.Column).ToList();
        var rows = slices.All.SelectMany(slice =>
        {
            var scores = ScoreTables.Brief([slice.Overall]);
            var positions = columns.ConvertAll(scores.Columns.ToList().IndexOf);
            return scores.Rows.Select(
                IReadOnlyList<object?> (row) =>
                    [slice.Target, slice.Scale, row[0], .. positions.Select(at => at < 0 ? null : row[at])]
            );
        });
        return new TableView(
            ReportSection.Scores,
            "Leaderboard",
            new ResultTable([.. Selectors, Model.Column, .. columns], [.. rows])
        )
        {
            Note =
                $"Best first; choose a heading to sort by it. {Meaning} MAE is the mean absolute error of the median.",
            Fields = fields,
            Selectors = Selectors,
            Highlight = [.. highlight.Take(1)],
        };
    }

    private ChartView ByHorizon() =>
        Chart(
            "Relative score by horizon",
            ChartKind.Lines,
            slices.Table(["horizon", "relative"], slice =>
                slice.By(Grouping.Horizon).Select(model => (model, new[] { model.Group.Key[0], RelativeOf(model) }))
            ),
            new Field("horizon", "Horizon (steps after the reference date)"),
            Relative
        ) with
        {
            Note = Meaning,
            HalfWidth = true,
        };

    private ChartView ByRound() =>
        Chart(
            "Relative score by round",
            ChartKind.Lines,
            slices.Table(["horizon", "reference_date", "relative"], slice =>
                slice
                    .By(Grouping.ReferenceDate)
                    .Select(model => (model, new[] { AllHorizons, model.Group.Key[0], RelativeOf(model) }))
                    .Concat(
                        slice
                            .By(Grouping.Horizon, Grouping.ReferenceDate)
                            .Select(model =>
                                (model, new[] { model.Group.Key[0], model.Group.Key[1], RelativeOf(model) })
                            )
                    )
            ),
            new Field("reference_date", "Reference date"),
            Relative
        ) with
        {
            Note = Meaning,
            HalfWidth = true,
            Selectors = [.. Selectors, "horizon"],
        };

    private ChartView ByPlace() =>
        Chart(
            "Relative score by place",
            ChartKind.Scatter,
            slices.Table(["location", "place", "relative"], slice =>
                slice
                    .By(Grouping.Location)
                    .OrderBy(model => Leading(model.Group))
                    .Select(model =>
                        (
                            model,
                            new[]
                            {
                                model.Group.Key[0],
                                geography[model.Scores[0].Task.Location].Name,
                                RelativeOf(model),
                            }
                        )
                    )
            ),
            Relative,
            new Field("place", "Place")
        ) with
        {
            Note = $"{Meaning} Places are ordered by the score of {highlight[0]}.",
        };

    // Mean WIS depends on which tasks a model took on, so the bars split its relative WIS instead.
    private ChartView WisParts() =>
        Chart(
            "Parts of the WIS",
            ChartKind.StackedBars,
            slices.Table(["part", "mean", "relative"], slice =>
                slice
                    .Overall.BestFirst()
                    .SelectMany(model =>
                        Parts.Select(part =>
                            (
                                model,
                                new object?[]
                                {
                                    part.Name,
                                    model.Mean(part.Metric),
                                    model.Relative(Metric.Wis) * model.Mean(part.Metric) / model.Mean(Metric.Wis),
                                }
                            )
                        )
                    )
            ),
            new Field("relative", "Relative WIS")
            {
                Decimals = 3,
                Reference = 1,
                Max = Relative.Max,
            },
            Model
        ) with
        {
            Note = "What the width of the intervals costs, and what missing in either direction costs.",
            Series = "part",
            Highlight = [],
            HalfWidth = true,
        };

    private ChartView Ranks() =>
        Chart(
            "Ranks",
            ChartKind.Boxes,
            slices.Table(["rank"], slice =>
                slice
                    .Overall.BestFirst()
                    .SelectMany(model =>
                        model.Ranks(model.Group.MainMetric).Select(rank => (model, new object?[] { rank }))
                    )
            ),
            new Field("rank", "Rank by {score} (0 worst, 1 best)") { Decimals = 2, Reference = 0.5 },
            Model
        ) with
        {
            Note = "A model's place among those that forecast the same task. Further right is better.",
            HalfWidth = true,
        };

    // Coverage is the same on every scale.
    private ChartView Coverage() =>
        Chart(
            "Interval coverage",
            ChartKind.Lines,
            slices.Natural.Table(["interval", "coverage"], slice =>
                slice
                    .Overall.BestFirst()
                    .SelectMany(model =>
                        model
                            .Levels.Where(level => level < 0.5)
                            .Select(level =>
                                (model, new object?[] { 1 - (2 * level), model.Coverage(1 - (2 * level)) })
                            )
                    )
            ),
            new Field("interval", "Width of the central interval") { Percent = true, Decimals = 0 },
            new Field("coverage", "Observations inside") { Percent = true }
        ) with
        {
            Note = "A calibrated model follows the dashed line. Below it, the intervals are too narrow.",
            Diagonal = true,
            HalfWidth = true,
        };

    private ChartView QuantileCoverage() =>
        Chart(
            "One-sided coverage",
            ChartKind.Lines,
            slices.Natural.Table(["level", "differential"], slice =>
                slice
                    .Overall.BestFirst()
                    .SelectMany(model =>
                        model.Levels.Select(level =>
                            (model, new object?[] { level, model.QuantileCoverage(level) - level })
                        )
                    )
            ),
            new Field("level", "Quantile level") { Percent = true },
            new Field("differential", "Share at or below, minus the level") { Percent = true, Reference = 0 }
        ) with
        {
            Note = "A calibrated model stays at 0. Above it, that quantile was too high; below it, too low.",
            HalfWidth = true,
        };

    private double Leading(ScoreGroup group) =>
        group.Find(highlight[0])?.Relative(group.MainMetric) is { } score and not double.NaN
            ? score
            : double.PositiveInfinity;

    private ChartView Chart(string title, ChartKind kind, ResultTable data, Field x, Field y) =>
        new(ReportSection.Scores, title, kind, data, x, y)
        {
            Series = Model.Column,
            Highlight = highlight,
            Selectors = Selectors,
        };
}
