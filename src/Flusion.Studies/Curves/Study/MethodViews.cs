using Flusion.Reports;

namespace Flusion.Studies.Curves;

/// <summary>The report's views of how the methods ranked, overall and through the season.</summary>
internal sealed class MethodViews(CurveFindings findings, Geography geography)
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

    private readonly List<string> bestFirst = [.. findings.Ranking.OverRegions.Ranks.Select(rank => rank.Model)];

    public IEnumerable<ReportView> All()
    {
        var ranking = findings.Ranking;
        yield return Boxes("Over all places", ranking.OverRegions, "Consensus rank in a place") with
        {
            Note =
                "Each box spans a method's ranks in the places. "
                + "Methods whose boxes overlap widely are hard to tell apart.",
        };
        yield return new TableView(Ranks, "Mean rank by feature", ranking.ByFeature().ToTable());
        yield return Boxes("Over the features of one place", ranking.OverFeatures, "Consensus rank for a feature") with
        {
            Selectors = ["place", "season"],
            HalfWidth = true,
        };
        yield return Boxes("Over the measures of one feature", ranking.OverMeasures, "Rank by a measure") with
        {
            Selectors = ["place", "season", "feature"],
            HalfWidth = true,
        };
        yield return HorizonRanks();
        yield return OneStepAhead();
        if (findings.Clusters is { } clusters)
        {
            yield return new TableView(OverTime, "Clusters by one-step MAPE", clusters)
            {
                Note = "Clusters 1 to 3 reach up to a MAPE of 0.5, 1 and 2.",
            };
        }
    }

    private string PlaceOf(ComparisonScope scope) => geography[new LocationCode(scope.Location)].Name;

    /// <summary>A box for each method, over the ranks that a level of the consensus averages.</summary>
    private ChartView Boxes(string title, Consensus consensus, string axis)
    {
        var parts =
            from average in consensus.Ranks.OrderBy(rank => bestFirst.IndexOf(rank.Model))
            from part in average.Parts.Values
            select (average.Scope, average.Model, Rank: part);
        var table = ResultTable.Of(
            parts,
            ("place", row => PlaceOf(row.Scope)),
            ("season", row => row.Scope.Season),
            ("feature", row => row.Scope.Feature),
            ("model_id", row => row.Model),
            ("rank", row => row.Rank)
        );
        return new ChartView(Ranks, title, ChartKind.Boxes, table, new Field("rank", axis), Method);
    }

    private ChartView HorizonRanks()
    {
        var overall =
            from rank in findings.Horizon.ByFeature().Ranks.OrderBy(rank => rank.Scope.Origin)
            from feature in rank.Parts
            select new HorizonRank("All places", feature.Key, rank.Model, rank.Scope.Origin, feature.Value);
        var byPlace =
            from rank in findings.Horizon.OverMeasures.Ranks
            select new HorizonRank(PlaceOf(rank.Scope), rank.Scope.Feature, rank.Model, rank.Scope.Origin, rank.Mean);
        var table = ResultTable.Of(
            overall.Concat(byPlace).OrderBy(row => bestFirst.IndexOf(row.Model)),
            ("place", row => row.Place),
            ("feature", row => row.Feature),
            ("model_id", row => row.Model),
            ("origin_date", row => row.Origin),
            ("rank", row => row.Rank)
        );
        var time = new Field("origin_date", "Prediction time");
        return new ChartView(OverTime, "Horizon ranks", ChartKind.Lines, table, time, new("rank", "Rank for {feature}"))
        {
            Series = "model_id",
            Selectors = ["place", "feature"],
            Note =
                "The mean of the ranks by APE and sAPE at each prediction time; lower is better. "
                + "In forecasting mode a line ends once the feature has occurred, so late points rest on few places.",
        };
    }

    private ChartView OneStepAhead()
    {
        var observed =
            from curve in findings.OneStep.Select(point => point.Observed).Distinct()
            from step in curve.Values.Observed()
            select new OneStepPoint(curve, Observed, step.Date, step.Value);
        var table = ResultTable.Of(
            observed.Concat(findings.OneStep),
            ("place", point => geography[point.Observed.Location].Name),
            ("season", point => point.Observed.Season),
            ("model_id", point => point.Model),
            ("date", point => point.Date),
            ("value", point => point.Value)
        );
        return new ChartView(OverTime, "One step ahead", ChartKind.Lines, table, Date, Value)
        {
            Series = "model_id",
            Selectors = ["place", "season"],
            Observed = Observed,
            Note = "Each point was forecast one step earlier.",
        };
    }

    private sealed record HorizonRank(string Place, string Feature, string Model, DateOnly? Origin, double Rank);
}
