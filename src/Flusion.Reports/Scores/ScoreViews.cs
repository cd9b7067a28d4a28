using Flusion.Evaluation;

namespace Flusion.Reports;

/// <summary>The section "Scores".</summary>
/// <param name="slices">The scores.</param>
/// <param name="geography">Names the places.</param>
/// <param name="highlight">The models in colour at first, the one that matters most first.</param>
internal sealed class ScoreViews(ScoreSlices slices, Geography geography, IReadOnlyList<string> highlight)
{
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

    private string Meaning => $"Below 1 is better than {slices.Baseline ?? "the typical model"}.";

    public IEnumerable<ReportView> All() =>
        [Table(), Unranked(), ByHorizon(), ByRound(), ByPlace(), WisParts(), Ranks(), Coverage(), QuantileCoverage()];

    /// <summary>A model's relative score, at the last key of its group.</summary>
    private static ScorePoint RelativeOf(ScoreSummary model) =>
        new(model, model.Relative(model.Group.MainMetric)) { Position = model.Group.Key[^1] };

    private static Func<ScoreSlice, IEnumerable<ScorePoint>> EachModel(
        Func<ScoreSummary, IEnumerable<ScorePoint>> pointsOf
    ) => slice => slice.Overall.BestFirst().SelectMany(pointsOf);

    // Mean WIS depends on which tasks a model took on, so the bars split its relative WIS instead.
    private static IEnumerable<ScorePoint> PartsOf(ScoreSummary model)
    {
        foreach (var (name, metric) in Parts)
        {
            var share = model.Mean(metric) / model.Mean(Metric.Wis);
            yield return new ScorePoint(model, share * model.Relative(Metric.Wis))
            {
                Position = name,
                Detail = model.Mean(metric),
            };
        }
    }

    private static IEnumerable<ScorePoint> RanksOf(ScoreSummary model) =>
        model.Ranks(model.Group.MainMetric).Select(rank => new ScorePoint(model, rank));

    private static IEnumerable<ScorePoint> CoverageOf(ScoreSummary model)
    {
        var widths = model.Levels.Where(level => level < 0.5).Select(level => 1 - (2 * level));
        return widths.Select(width => new ScorePoint(model, model.Coverage(width)) { Position = width });
    }

    private static IEnumerable<ScorePoint> DifferentialsOf(ScoreSummary model) =>
        model.Levels.Select(level => new ScorePoint(model, model.QuantileCoverage(level) - level) { Position = level });

    private TableView Table() =>
        Leaderboard.Of(slices) with
        {
            Note =
                $"Best first; choose a heading to sort by it. {Meaning} MAE is the mean absolute error of the median. "
                + "Submitted is the share of the scored tasks that still lay ahead when they were forecast.",
            Highlight = [.. highlight.Take(1)],
        };

    private TableView Unranked() =>
        Leaderboard.OfUnranked(slices) with
        {
            Note =
                "These models sent fewer than half of a target's tasks, which may have been easy or hard ones. "
                + "They are in none of that target's other scores.",
            Shortened = true,
        };

    private ChartView ByHorizon()
    {
        var data = slices.Table(HorizonPoints, value: "relative", position: "weeks_ahead", detail: "horizon");
        var weeks = new Field("weeks_ahead", "Weeks after the newest data");
        return Chart("Relative score by horizon", ChartKind.Lines, data, weeks, Relative) with
        {
            Note = Meaning,
            Detail = "horizon",
            HalfWidth = true,
        };
    }

    private ChartView ByRound()
    {
        var data = slices.Table(RoundPoints, value: "relative", position: "reference_date", detail: "weeks_ahead");
        return Chart("Relative score by round", ChartKind.Lines, data, new("reference_date", "Round"), Relative) with
        {
            Note = Meaning,
            HalfWidth = true,
            Selectors = [.. Selectors, "weeks_ahead"],
        };
    }

    private ChartView ByPlace()
    {
        var data = slices.Table(PlacePoints, value: "relative", position: "place", detail: "location");
        return Chart("Relative score by place", ChartKind.Scatter, data, Relative, new Field("place", "Place")) with
        {
            Note = $"{Meaning} Places are ordered by the score of {highlight[0]}.",
        };
    }

    private ChartView WisParts()
    {
        var data = slices.Table(EachModel(PartsOf), value: "relative", position: "part", detail: "mean");
        var relative = new Field("relative", "Relative WIS")
        {
            Decimals = 3,
            Reference = 1,
            Max = Relative.Max,
        };
        return Chart("Parts of the WIS", ChartKind.StackedBars, data, relative, Model) with
        {
            Note = "What the width of the intervals costs, and what missing in either direction costs.",
            Series = "part",
            Highlight = [],
            HalfWidth = true,
        };
    }

    private ChartView Ranks()
    {
        var data = slices.Table(EachModel(RanksOf), value: "rank");
        var rank = new Field("rank", "Rank by {score} (0 worst, 1 best)") { Decimals = 2, Reference = 0.5 };
        return Chart("Ranks", ChartKind.Boxes, data, rank, Model) with
        {
            Note = "A model's place among those that forecast the same task. Further right is better.",
            HalfWidth = true,
        };
    }

    // Coverage is the same on every scale.
    private ChartView Coverage()
    {
        var data = slices.Natural.Table(EachModel(CoverageOf), value: "coverage", position: "interval");
        var width = new Field("interval", "Width of the central interval") { Percent = true, Decimals = 0 };
        var inside = new Field("coverage", "Observations inside") { Percent = true };
        return Chart("Interval coverage", ChartKind.Lines, data, width, inside) with
        {
            Note = "A calibrated model follows the dashed line. Below it, the intervals are too narrow.",
            Diagonal = true,
            HalfWidth = true,
        };
    }

    private ChartView QuantileCoverage()
    {
        var data = slices.Natural.Table(EachModel(DifferentialsOf), value: "differential", position: "level");
        var level = new Field("level", "Quantile level") { Percent = true };
        var excess = new Field("differential", "Share at or below, minus the level") { Percent = true, Reference = 0 };
        return Chart("One-sided coverage", ChartKind.Lines, data, level, excess) with
        {
            Note = "A calibrated model stays at 0. Above it, that quantile was too high; below it, too low.",
            HalfWidth = true,
        };
    }

    private IEnumerable<ScorePoint> HorizonPoints(ScoreSlice slice) =>
        slice
            .By(Grouping.Horizon)
            .Select(model => RelativeOf(model) with { Position = WeeksAhead(model), Detail = model.Group.Key[0] });

    private IEnumerable<ScorePoint> RoundPoints(ScoreSlice slice)
    {
        var together = slice.By(Grouping.ReferenceDate).Select(model => RelativeOf(model) with { Detail = "All" });
        var apart = slice
            .By(Grouping.Horizon, Grouping.ReferenceDate)
            .Select(model => RelativeOf(model) with { Detail = WeeksAhead(model) });
        return together.Concat(apart);
    }

    private IEnumerable<ScorePoint> PlacePoints(ScoreSlice slice)
    {
        foreach (var model in slice.By(Grouping.Location).OrderBy(model => ScoreOfLeader(model.Group)))
        {
            var place = geography[model.Scores[0].Task.Location];
            yield return RelativeOf(model) with
            {
                Position = place.Name,
                Detail = place.Code.Value,
            };
        }
    }

    private int? WeeksAhead(ScoreSummary model) => model.Scores[0].Task.Horizon - slices.FirstHorizon + 1;

    private double ScoreOfLeader(ScoreGroup group)
    {
        var score = group.Find(highlight[0])?.Relative(group.MainMetric) ?? double.NaN;
        return double.IsNaN(score) ? double.PositiveInfinity : score;
    }

    private ChartView Chart(string title, ChartKind kind, ResultTable data, Field x, Field y) =>
        new(ReportSection.Scores, title, kind, data, x, y)
        {
            Series = Model.Column,
            Highlight = highlight,
            Selectors = Selectors,
        };
}
