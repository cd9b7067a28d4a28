using Flusion.Reports;

namespace Flusion.Studies.Curves;

/// <summary>The report's views of how the methods ranked, overall and through the season.</summary>
internal static class MethodViews
{
    private const string Observed = "observed";

    private static readonly ReportSection Ranks = new(
        "Consensus ranks",
        51,
        "Methods are ranked by each error measure, and the ranks averaged over measures, then features, then places. "
            + "Rank 1 is the best."
    );

    private static readonly ReportSection OverTime = new(
        "Through the season",
        52,
        "A method that leads early need not lead near the peak."
    );

    private static readonly Field Method = new("model_id", "Method");
    private static readonly Field Date = new("date", "Date");
    private static readonly Field Value = new("value", "Value");

    public static IEnumerable<ReportView> Of(CurveFindings findings, Geography geography)
    {
        string Place(string code) => geography[new LocationCode(code)].Name;
        var (ranking, horizon) = (findings.Ranking, findings.Horizon);
        var order = ranking.OverRegions.Ranks.Select(rank => rank.Model).ToList();
        ResultTable Parts(Consensus consensus) =>
            ResultTable.Of(
                consensus
                    .Ranks.OrderBy(rank => order.IndexOf(rank.Model))
                    .SelectMany(rank => rank.Parts.Values.Select(part => (Of: rank, Rank: part))),
                ("place", row => Place(row.Of.Scope.Location)),
                ("season", row => row.Of.Scope.Season),
                ("feature", row => row.Of.Scope.Feature),
                ("model_id", row => row.Of.Model),
                ("rank", row => row.Rank)
            );

        yield return new ChartView(
            Ranks,
            "Over all places",
            ChartKind.Boxes,
            Parts(ranking.OverRegions),
            new("rank", "Consensus rank in a place"),
            Method
        )
        {
            Note =
                "Each box spans a method's ranks in the places. "
                + "Methods whose boxes overlap widely are hard to tell apart.",
        };
        yield return new TableView(Ranks, "Mean rank by feature", ranking.ByFeature().ToTable());
        yield return new ChartView(
            Ranks,
            "Over the features of one place",
            ChartKind.Boxes,
            Parts(ranking.OverFeatures),
            new("rank", "Consensus rank for a feature"),
            Method
        )
        {
            Selectors = ["place", "season"],
            HalfWidth = true,
        };
        yield return new ChartView(
            Ranks,
            "Over the measures of one feature",
            ChartKind.Boxes,
            Parts(ranking.OverMeasures),
            new("rank", "Rank by a measure"),
            Method
        )
        {
            Selectors = ["place", "season", "feature"],
            HalfWidth = true,
        };

        var overall = horizon
            .ByFeature()
            .Ranks.SelectMany(rank =>
                rank.Parts.Select(part =>
                    (Place: "All places", Feature: part.Key, rank.Model, rank.Scope.Origin, Rank: part.Value)
                )
            );
        var byPlace = horizon.OverMeasures.Ranks.Select(rank =>
            (Place: Place(rank.Scope.Location), rank.Scope.Feature, rank.Model, rank.Scope.Origin, Rank: rank.Mean)
        );
        var horizonRanks = ResultTable.Of(
            overall.OrderBy(row => row.Origin).Concat(byPlace).OrderBy(row => order.IndexOf(row.Model)),
            ("place", row => row.Place),
            ("feature", row => row.Feature),
            ("model_id", row => row.Model),
            ("origin_date", row => row.Origin),
            ("rank", row => row.Rank)
        );
        yield return new ChartView(
            OverTime,
            "Horizon ranks",
            ChartKind.Lines,
            horizonRanks,
            new("origin_date", "Prediction time"),
            new("rank", "Rank for {feature}")
        )
        {
            Series = "model_id",
            Selectors = ["place", "feature"],
            Note =
                "The mean of the ranks by APE and sAPE at each prediction time; lower is better. "
                + "In forecasting mode a line ends once the feature has occurred, so late points rest on few places.",
        };
        yield return new ChartView(
            OverTime,
            "One step ahead",
            ChartKind.Lines,
            OneStepLines(findings.OneStep, geography),
            Date,
            Value
        )
        {
            Series = "model_id",
            Selectors = ["place", "season"],
            Observed = Observed,
            Note = "Each point was forecast one step earlier.",
        };
        if (findings.Clusters is { } clusters)
        {
            yield return new TableView(OverTime, "Clusters by one-step MAPE", clusters)
            {
                Note = "Clusters 1 to 3 reach up to a MAPE of 0.5, 1 and 2.",
            };
        }
    }

    private static ResultTable OneStepLines(IReadOnlyList<OneStepPoint> points, Geography geography) =>
        ResultTable.Of(
            points
                .Select(point => point.Observed)
                .Distinct()
                .SelectMany(curve =>
                    curve.Values.Observed().Select(step => new OneStepPoint(curve, Observed, step.Date, step.Value))
                )
                .Concat(points),
            ("place", point => geography[point.Observed.Location].Name),
            ("season", point => point.Observed.Season),
            ("model_id", point => point.Model),
            ("date", point => point.Date),
            ("value", point => point.Value)
        );
}
