using Flusion.Evaluation;

namespace Flusion.Studies.EnsembleSize;

/// <summary>
/// The WIS of medians of quantiles. The candidates are sorted once for each task and level; a subset's median is then
/// the middle of two positions in that order, and the loss of each pair of positions is worked out once for all
/// subsets.
/// </summary>
/// <param name="tasks">Their forecasts all have the same levels, and values in rising order.</param>
/// <param name="onScale">Turns a value into the scale that is scored.</param>
internal sealed class MedianSubsetScorer(IReadOnlyList<CandidateTask> tasks, Func<double, double> onScale)
    : SubsetScorer(tasks)
{
    private readonly (byte[] Models, double[] Values)[][] sorted = [.. tasks.Select(SortEachLevel)];

    protected override void AddLosses(int index, CandidateTask task, SubsetBlock block, double[] losses)
    {
        var levels = task.Scores[0].Quantiles!.Levels.Values;
        var observed = onScale(task.Scores[0].Outcome.Value);

        // The last row and column stay 0, for subsets without a member.
        var width = task.Models.Length + 1;
        var pairLosses = width <= 64 ? stackalloc double[width * width] : new double[width * width];
        for (var level = 0; level < levels.Length; level++)
        {
            var (models, values) = sorted[index][level];
            for (var low = 0; low < values.Length; low++)
            {
                for (var high = low; high < values.Length; high++)
                {
                    var median = onScale((values[low] + values[high]) / 2);
                    pairLosses[(low * width) + high] =
                        WeightedIntervalScore.Of(levels.Slice(level, 1), [median], observed) / levels.Length;
                }
            }

            block.FindMiddles(models);
            var lower = block.LowerMiddle;
            var upper = block.UpperMiddle;
            for (var subset = 0; subset < losses.Length; subset++)
            {
                losses[subset] += pairLosses[(lower[subset] * width) + upper[subset]];
            }
        }
    }

    private static (byte[], double[])[] SortEachLevel(CandidateTask task) =>
        [
            .. Enumerable
                .Range(0, task.Scores[0].Quantiles!.Levels.Count)
                .Select(level =>
                {
                    var models = Array.ConvertAll(task.Models, model => (byte)model);
                    var values = Array.ConvertAll(task.Scores, score => score.Quantiles!.Values[level]);
                    Array.Sort(values, models);
                    return (models, values);
                }),
        ];
}
