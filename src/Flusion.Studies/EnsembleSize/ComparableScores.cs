using Flusion.Evaluation;
using Flusion.Models.Ensembles;
using Flusion.Pipeline.Scoring;

namespace Flusion.Studies.EnsembleSize;

/// <summary>
/// A hub's scored forecasts that one mean can sum up: the quantiles of one target at the same levels, or probabilities.
/// </summary>
/// <param name="Scores">Those of probabilities have no floor, so that the probability itself can be read back.</param>
/// <param name="AreProbabilities">Whether they are bins or categories.</param>
/// <param name="Scorer">How the ensembles are to be scored.</param>
internal sealed record ComparableScores(IReadOnlyList<TaskScore> Scores, bool AreProbabilities, Scorer Scorer)
{
    /// <summary>Takes the quantiles if there are any. Crossing ones are sorted, as they are for any ensemble.</summary>
    public static ComparableScores Of(ScoredHub hub, ScoreScale scale, Workers workers, IRunLog log)
    {
        var observed = hub.Forecasts.Forecasts.Where(forecast => hub.Truth.Find(forecast.Task) is not null);
        var type = observed.Any(forecast => forecast.Prediction.Type == OutputType.Quantile)
            ? OutputType.Quantile
            : OutputType.Pmf;
        var scorer = new Scorer { Scale = scale };
        ModelForecasts OfType(ModelForecasts model) =>
            new(model.ModelId, [.. model.Forecasts.Where(each => each.Prediction.Type == type).Select(Sorted)]);

        var withoutFloor = scorer with { Bins = scorer.Bins with { Floor = double.NegativeInfinity } };
        var (scores, warnings) = withoutFloor.Score([.. hub.Forecasts.Models.Select(OfType)], hub.Truth, workers);
        foreach (var warning in warnings)
        {
            log.Warn(warning);
        }

        if (scores.Count == 0)
        {
            throw new InputException(
                "No quantile or probability forecast has an observation in the truth.",
                "Check --truth, the periods and --target."
            );
        }

        if (type == OutputType.Pmf)
        {
            var withProbability = scores.Where(score => !double.IsNaN(ProbabilityOf(score)));
            return new ComparableScores([.. withProbability], AreProbabilities: true, scorer);
        }

        RequireOneTarget(scores);
        return new ComparableScores(AtUsualLevels(scores, log), AreProbabilities: false, scorer);
    }

    /// <summary>The scores of a period, by model.</summary>
    public ILookup<string, TaskScore> In(DateRange period, string option)
    {
        var found = Scores.Where(score => period.Contains(score.Task.ReferenceDate)).ToLookup(score => score.ModelId);
        if (found.Count == 0)
        {
            throw new InputException(
                $"No round of {option} has a forecast with an observation.",
                $"Within the two periods, such rounds run from {Scores.Min(score => score.Task.ReferenceDate).Iso()} "
                    + $"to {Scores.Max(score => score.Task.ReferenceDate).Iso()}."
            );
        }

        return found;
    }

    public SubsetScorer ScorerOf(IReadOnlyList<CandidateTask> tasks, CombineMethod method) =>
        (AreProbabilities, method) switch
        {
            (true, not CombineMethod.Median) => new PoolSubsetScorer(tasks, ProbabilityOf, Scorer.Bins),
            (false, CombineMethod.Median) => new MedianSubsetScorer(tasks, Scorer.OnScale),
            (false, CombineMethod.Mean) => new MeanSubsetScorer(tasks, Scorer.OnScale),
            _ => throw new InputException(
                "The study cannot combine "
                    + $"{(AreProbabilities ? "probabilities by their median" : "quantiles by a linear pool")}.",
                "Quantiles take --method median or mean, and probabilities linear-pool."
            ),
        };

    private static double ProbabilityOf(TaskScore score) =>
        Math.Exp(double.IsNaN(score[Metric.BinLogScore]) ? -score[Metric.LogScore] : score[Metric.BinLogScore]);

    private static Forecast Sorted(Forecast forecast) =>
        forecast.Prediction is QuantilePrediction quantiles
            ? forecast with
            {
                Prediction = quantiles.Sorted(),
            }
            : forecast;

    private static void RequireOneTarget(IReadOnlyList<TaskScore> scores)
    {
        var targets = scores.Select(score => score.Task.Target).Distinct().Select(target => $"\"{target}\"").ToList();
        if (targets.Count > 1)
        {
            throw new InputException(
                $"The scores of the targets {Wording.List(targets)} cannot be averaged.",
                "Choose one with --target."
            );
        }
    }

    private static List<TaskScore> AtUsualLevels(IReadOnlyList<TaskScore> scores, IRunLog log)
    {
        var usual = scores.CountBy(score => score.Quantiles!.Levels).MaxBy(levels => levels.Value).Key;
        var isUsual = scores.ToLookup(score => score.Quantiles!.Levels.Equals(usual));
        foreach (var (model, count) in isUsual[false].CountBy(score => score.ModelId))
        {
            log.Warn(
                $"{model}: left out {Wording.Count(count, "forecast")} at other levels than the usual "
                    + $"{usual.Count.Text()}."
            );
        }

        return [.. isUsual[true]];
    }
}
