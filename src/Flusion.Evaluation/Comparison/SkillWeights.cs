namespace Flusion.Evaluation;

/// <summary>
/// Weights that favour the members which did well in earlier rounds: their pairwise relative skill, to a negative
/// power.
/// </summary>
internal sealed record SkillWeights
{
    // A record of this many rounds is half believed. Without that, one lucky week would decide the next.
    private const double RoundsOfDoubt = 2;

    // Keeps a flawless or hopeless record from giving a weight of 0 or infinity.
    private const double MostLogSkill = 3;

    /// <summary>The power: 0 gives equal weights, and 1 weights inverse to the loss.</summary>
    public double Sharpness { get; init; } = 8;

    /// <summary>How many of the newest rounds with an observation count.</summary>
    public int Window { get; init; } = 12;

    /// <summary>A weight for each model, summing to 1. A model without a record counts as an average one.</summary>
    /// <param name="scoresByModel">Each model's scores on one target, in any rounds.</param>
    /// <param name="round">Only tasks of earlier rounds that ended by its cut-off are used.</param>
    public double[] For(IReadOnlyList<IEnumerable<TaskScore>> scoresByModel, Round round)
    {
        var known = scoresByModel
            .Select(scores =>
                scores
                    .Where(score =>
                        score.Task.ReferenceDate < round.ReferenceDate && score.Task.TargetEndDate <= round.Cutoff
                    )
                    .ToList()
            )
            .ToList();
        var rounds = known
            .SelectMany(scores => scores.Select(score => score.Task.ReferenceDate))
            .Distinct()
            .OrderDescending()
            .Take(Window)
            .ToHashSet();
        known.ForEach(scores => scores.RemoveAll(score => !rounds.Contains(score.Task.ReferenceDate)));

        var skills = RelativeSkill.Of(LossesOf(known));
        var logWeights = known
            .Zip(skills, (scores, skill) =>
            {
                var record = scores.DistinctBy(score => score.Task.ReferenceDate).Count();
                return double.IsNaN(skill)
                    ? 0
                    : -Sharpness
                        * Math.Clamp(Math.Log(skill), -MostLogSkill, MostLogSkill)
                        * record
                        / (record + RoundsOfDoubt);
            })
            .ToList();
        var weights = logWeights.ConvertAll(logWeight => Math.Exp(logWeight - logWeights.Max()));
        return [.. weights.Select(weight => weight / weights.Sum())];
    }

    private static double[][] LossesOf(List<List<TaskScore>> scoresByModel)
    {
        var metric = Metrics.Comparable.FirstOrDefault(each =>
            scoresByModel.Any(scores => scores.Any(score => !double.IsNaN(score[each])))
        );
        var tasks = CandidateTask.Of(scoresByModel);
        var losses = scoresByModel.ConvertAll(_ => Enumerable.Repeat(double.NaN, tasks.Count).ToArray());
        foreach (var (index, task) in tasks.Index())
        {
            foreach (var (model, score) in task.Models.Zip(task.Scores))
            {
                // An infinite log score is capped where the bin scores are.
                losses[model][index] = double.IsInfinity(score[metric])
                    ? -new BinScoring().Floor
                    : metric.AsLoss(score[metric]);
            }
        }

        return [.. losses];
    }
}
