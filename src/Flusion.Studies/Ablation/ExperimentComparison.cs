using Flusion.Evaluation;
using Flusion.Pipeline.Configuration;

namespace Flusion.Studies.Ablations;

/// <summary>Compares the models of one experiment with its reference.</summary>
internal static class ExperimentComparison
{
    /// <param name="name">The experiment's name.</param>
    /// <param name="experiment">Its models.</param>
    /// <param name="scoresOf">A model's scores, by its name in the configuration.</param>
    /// <param name="scale">The scale that they are on.</param>
    /// <param name="seed">For the bootstrap, which draws the same rounds for every model.</param>
    /// <returns>The best model first; nothing if the models share no task.</returns>
    public static IEnumerable<AblationRow> Rows(
        string name,
        ExperimentOptions experiment,
        Func<string, IEnumerable<TaskScore>> scoresOf,
        ScoreScale scale,
        Seed seed
    )
    {
        IEnumerable<ForecastTask> TasksOf(string model) => scoresOf(model).Select(score => score.Task);

        var shared = experiment.AllModels.Select(TasksOf).Aggregate(Enumerable.Intersect).ToHashSet();
        if (shared.Count == 0)
        {
            return [];
        }

        List<TaskScore> SharedScoresOf(string model) =>
            [.. scoresOf(model).Where(score => shared.Contains(score.Task))];

        var scores = experiment.AllModels.ToDictionary(model => model, SharedScoresOf);
        var baseline = experiment.Baseline ?? experiment.Reference;
        var group = ScoreGroup.Of(scores.Values.SelectMany(own => own), scores[baseline][0].ModelId)[0];
        var totals = scores.ToDictionary(model => model.Key, model => WisByRound(model.Value));

        // As many rounds forecast one week as there are horizons.
        var blockLength = shared.DistinctBy(task => task.Horizon).Count();
        var rows = new List<AblationRow>();
        foreach (var model in experiment.AllModels)
        {
            // The difference in relative WIS is Σ(model − reference) / Σ baseline, over the rounds.
            var excess = totals[model].Zip(totals[experiment.Reference], (own, reference) => own - reference).ToList();
            var rounds = excess.Zip(totals[baseline]).ToList();
            var (lower, upper) =
                model == experiment.Reference
                    ? (double.NaN, double.NaN)
                    : BlockBootstrap.RatioInterval(rounds, blockLength, seed);
            var summary = group.Models.Single(each => each.ModelId == scores[model][0].ModelId);
            var difference = excess.Sum() / totals[baseline].Sum();
            rows.Add(new AblationRow(name, model, experiment.Reference, scale, summary, difference, lower, upper));
        }

        return rows.OrderBy(row => row.Difference);
    }

    private static List<double> WisByRound(IEnumerable<TaskScore> scores) =>
        [
            .. scores
                .GroupBy(score => score.Task.ReferenceDate)
                .OrderBy(round => round.Key)
                .Select(round => round.Sum(score => score.Wis)),
        ];
}
