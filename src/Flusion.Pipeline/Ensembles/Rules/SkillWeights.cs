using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Flusion.Evaluation;

namespace Flusion.Pipeline.Ensembles;

[OptionType("skill")]
[Description("Each member's pairwise relative skill in the newest rounds, to a negative power.")]
internal sealed record SkillWeights : IWeightRule
{
    // A record of this many rounds counts half. Without that, one lucky week would decide the next.
    private const double RoundsOfDoubt = 2;

    // Keeps a flawless or hopeless record from giving a weight of 0 or infinity.
    private const double MostLogSkill = 3;

    [Description("The power: 0 gives equal weights, and 1 gives weights inverse to the loss.")]
    [Range(0.0, 1000.0)]
    public double Sharpness { get; init; } = 8;

    [Description("How many of the newest rounds with an observation count.")]
    [Range(1, 10_000)]
    public int Window { get; init; } = 12;

    /// <summary>The weights sum to 1. A member without scores counts as an average one.</summary>
    public Weighting Weigh(TrackRecord record)
    {
        var rounds = record.Scores.SelectMany(RoundsOf).Distinct().OrderDescending().Take(Window).ToHashSet();
        var recent = record.Where(task => rounds.Contains(task.ReferenceDate)).Scores;
        var skills = RelativeSkill.Of(LossesOf(recent));
        var logWeights = recent.Zip(skills, LogWeight).ToList();
        var weights = logWeights.ConvertAll(logWeight => Math.Exp(logWeight - logWeights.Max()));
        return new Weighting([.. weights.Select(weight => weight / weights.Sum())]);
    }

    private static IEnumerable<DateOnly> RoundsOf(IReadOnlyList<TaskScore> scores) =>
        scores.Select(score => score.Task.ReferenceDate).Distinct();

    private static double[][] LossesOf(IReadOnlyList<IReadOnlyList<TaskScore>> scoresByModel)
    {
        var all = scoresByModel.SelectMany(scores => scores).ToList();
        bool IsScored(Metric metric) => all.Exists(score => !double.IsNaN(score[metric]));

        var metric = Metrics.Comparable.FirstOrDefault(IsScored);
        var tasks = CandidateTask.Of(scoresByModel);
        var losses = scoresByModel.Select(_ => Enumerable.Repeat(double.NaN, tasks.Count).ToArray()).ToArray();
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

        return losses;
    }

    /// <summary>−sharpness × ln(skill) × n / (n + 2), for a record of n rounds.</summary>
    private double LogWeight(IReadOnlyList<TaskScore> scores, double skill)
    {
        if (double.IsNaN(skill))
        {
            return 0;
        }

        var rounds = RoundsOf(scores).Count();
        var logSkill = Math.Clamp(Math.Log(skill), -MostLogSkill, MostLogSkill);
        return -Sharpness * logSkill * rounds / (rounds + RoundsOfDoubt);
    }
}
