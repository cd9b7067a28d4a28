using Flusion.Evaluation;

namespace Flusion.Studies.Lab;

/// <summary>
/// The outbreak study's rank: the number of models that did strictly better, over the number of models. Unlike the
/// hubs' <see cref="StandardisedRank"/>, 0 is best, ties share the better place, and the worst is just short of 1.
/// </summary>
internal static class NormalisedRank
{
    /// <summary>Each model's mean over the tasks.</summary>
    /// <param name="lossesByTask">For each task, every model's loss in one order.</param>
    public static double[] Mean(IReadOnlyCollection<double[]> lossesByTask)
    {
        var better = new double[lossesByTask.FirstOrDefault()?.Length ?? 0];
        foreach (var losses in lossesByTask)
        {
            for (var model = 0; model < losses.Length; model++)
            {
                foreach (var rival in losses)
                {
                    better[model] += rival < losses[model] ? 1 : 0;
                }
            }
        }

        return Array.ConvertAll(better, count => count / lossesByTask.Count / better.Length);
    }
}
