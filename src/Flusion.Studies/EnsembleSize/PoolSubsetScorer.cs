using Flusion.Evaluation;

namespace Flusion.Studies.EnsembleSize;

/// <summary>
/// The skill, 1 / exp(mean log score), of linear pools of probabilities. A pool gives the outcome the mean of its
/// members' probabilities, so no other bin is needed.
/// </summary>
/// <param name="tasks">Scored without a floor.</param>
/// <param name="probabilityOf">The probability that a forecast gave to what happened.</param>
/// <param name="scoring">Has the floor for the pools' scores.</param>
internal sealed class PoolSubsetScorer(
    IReadOnlyList<CandidateTask> tasks,
    Func<TaskScore, double> probabilityOf,
    BinScoring scoring
) : SubsetScorer(tasks)
{
    protected override void AddLosses(int index, CandidateTask task, SubsetBlock block, double[] losses)
    {
        Span<double> probabilities = stackalloc double[MostCandidates];
        foreach (var (model, score) in task.Models.Zip(task.Scores))
        {
            probabilities[model] = probabilityOf(score);
        }

        var present = block.Present;
        for (var subset = 0; subset < losses.Length; subset++)
        {
            var sum = 0.0;
            foreach (var member in block.Members[subset])
            {
                sum += probabilities[member];
            }

            losses[subset] -= present[subset] > 0 ? scoring.LogScore(sum / present[subset]) : 0;
        }
    }

    protected override double ScoreOf(double meanLoss) => BinScoring.Skill(-meanLoss);
}
