using System.Numerics;
using System.Runtime.InteropServices;
using Flusion.Evaluation;

namespace Flusion.Studies.EnsembleSize;

/// <summary>The WIS of means of quantiles.</summary>
/// <param name="tasks">Their forecasts all have the same levels, and values in rising order.</param>
/// <param name="onScale">Turns a value into the scale that is scored.</param>
internal sealed class MeanSubsetScorer(IReadOnlyList<CandidateTask> tasks, Func<double, double> onScale)
    : SubsetScorer(tasks)
{
    protected override void AddLosses(int index, CandidateTask task, SubsetBlock block, double[] losses)
    {
        var levels = task.Scores[0].Quantiles!.Levels.Values;
        var observed = onScale(task.Scores[0].Outcome.Value);
        var sum = new Vector<double>[(levels.Length + Vector<double>.Count - 1) / Vector<double>.Count];
        var quantiles = new Vector<double>[]?[MostCandidates];
        foreach (var (model, score) in task.Models.Zip(task.Scores))
        {
            score.Quantiles!.Values.CopyTo(Doubles(quantiles[model] = new Vector<double>[sum.Length]));
        }

        var mean = Doubles(sum)[..levels.Length];
        var present = block.Present;
        for (var subset = 0; subset < losses.Length; subset++)
        {
            if (present[subset] == 0)
            {
                continue;
            }

            mean.Clear();
            foreach (var member in block.Members[subset])
            {
                var values = quantiles[member] ?? [];
                for (var i = 0; i < values.Length; i++)
                {
                    sum[i] += values[i];
                }
            }

            foreach (ref var value in mean)
            {
                value = onScale(value / present[subset]);
            }

            losses[subset] += WeightedIntervalScore.Of(levels, mean, observed);
        }
    }

    private static Span<double> Doubles(Vector<double>[] vectors) =>
        MemoryMarshal.Cast<Vector<double>, double>(vectors.AsSpan());
}
