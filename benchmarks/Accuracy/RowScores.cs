using Flusion.Evaluation;
using Flusion.Hubs;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Scoring;
using MathNet.Numerics.Statistics;

namespace Flusion.Benchmarks.Accuracy;

/// <summary>A model's scores on the tasks that it shares with the baseline.</summary>
/// <param name="Wis">Its WIS divided by the baseline's.</param>
/// <param name="LogWis">The same on the scale log(1 + x).</param>
/// <param name="Coverage50">How often the 50% interval held the outcome.</param>
/// <param name="Coverage95">How often the 95% interval did.</param>
/// <param name="Share">The share of the baseline's tasks that it forecast.</param>
internal sealed record ModelScore(double Wis, double LogWis, double Coverage50, double Coverage95, double Share);

/// <summary>Scores a season's backtest beside the hub's own models, in the rounds that were backtested.</summary>
internal sealed class RowScores
{
    private readonly OpenSeason season;
    private readonly SeasonRow row;
    private readonly ILookup<string, TaskScore> natural;
    private readonly ILookup<string, TaskScore> logarithmic;

    public RowScores(OpenSeason season, SeasonRow row, IReadOnlyList<BacktestEntry> entries, Workers workers)
    {
        this.season = season;
        this.row = row;
        var hub = Load(entries, workers);
        var rounds = entries.Select(entry => entry.Round.HubDate).ToHashSet();
        ILookup<string, TaskScore> ByModel(ScoreScale scale) =>
            hub.Score(scale, workers)
                .Scores.Where(score => rounds.Contains(score.Task.ReferenceDate) && !double.IsNaN(score.Wis))
                .ToLookup(score => score.ModelId);

        natural = ByModel(ScoreScale.Natural);
        logarithmic = ByModel(ScoreScale.Log);
    }

    /// <summary>The number of tasks that the baseline forecast and the truth observes.</summary>
    public int Tasks => natural[season.Baseline].Count();

    /// <summary>Null if the model has none of those tasks.</summary>
    public ModelScore? Of(string? modelId)
    {
        var pairs = PairsWithBaseline(natural, modelId ?? "");
        if (modelId is null || pairs.Count == 0)
        {
            return null;
        }

        double Coverage(double nominal) => pairs.Average(pair => pair.Own.Covers(nominal) == true ? 1.0 : 0.0);
        var logPairs = PairsWithBaseline(logarithmic, modelId);
        return new ModelScore(
            Ratio(pairs),
            Ratio(logPairs),
            Coverage(0.5),
            Coverage(0.95),
            (double)pairs.Count / Tasks
        );
    }

    private static double RatioOfSums(IEnumerable<Pair> pairs) =>
        pairs.Sum(pair => pair.Own.Wis) / pairs.Sum(pair => pair.Baseline.Wis);

    // The week's date is left out, as in the hubs' own evaluations: some teams' files misstate it.
    private static (DateOnly, LocationCode, int?) KeyOf(TaskScore score) =>
        (score.Task.ReferenceDate, score.Task.Location, score.Task.Horizon);

    private double Ratio(List<Pair> pairs) =>
        row.AveragesPlaces
            ? pairs.GroupBy(pair => pair.Own.Task.Location).Select(RatioOfSums).GeometricMean()
            : RatioOfSums(pairs);

    private List<Pair> PairsWithBaseline(ILookup<string, TaskScore> scores, string modelId) =>
        [.. scores[modelId].Join(scores[season.Baseline], KeyOf, KeyOf, (own, other) => new Pair(own, other))];

    private ScoredHub Load(IReadOnlyList<BacktestEntry> entries, Workers workers)
    {
        var hubFolder = ReferenceData.PathTo(season.Hub);
        var ours = entries.Select(entry => entry.Path).OfType<string>();
        string?[] theirs = [season.Baseline, season.Ensemble, row.BestTeam];
        var filter = new ForecastFilter
        {
            Target = row.Target,
            Horizons = season.Horizons,
            Locations = row.Places,
            ExcludeLocations = row.ExcludedPlaces,
            OutputTypes = [OutputType.Quantile],
            Models = [.. entries.Select(entry => entry.Model.Id).Concat(theirs.OfType<string>()).Distinct()],
        };
        var truth = new TruthSource(Path.Combine(hubFolder, row.Truth)) { AsOf = row.TruthAsOf };
        return ScoredHub.Load(
            HubFiles.Open([hubFolder, .. ours]),
            truth,
            filter,
            season.Baseline,
            workers,
            SilentLog.Instance
        );
    }

    private sealed record Pair(TaskScore Own, TaskScore Baseline);
}
