namespace Flusion.Evaluation;

/// <summary>
/// The outbreak study's rank: the number of models that did strictly better, over the number of models. Unlike the
/// hubs' <see cref="StandardisedRank"/>, 0 is best, ties share the better place, and the worst is just short of 1.
/// </summary>
internal static class NormalisedRank
{
    /// <summary>Each model's mean over the tasks.</summary>
    /// <param name="tasks">For each task, every model's entry in one order.</param>
    /// <param name="lossOf">An entry's loss.</param>
    public static double[] Mean<T>(IReadOnlyList<T[]> tasks, Converter<T, double> lossOf)
    {
        var models = tasks.Count == 0 ? 0 : tasks[0].Length;
        var better = new double[models];
        foreach (var entries in tasks)
        {
            var losses = Array.ConvertAll(entries, lossOf);
            for (var model = 0; model < models; model++)
            {
                better[model] += RivalCounts.Among(losses, losses[model]).Better;
            }
        }

        return Array.ConvertAll(better, count => count / tasks.Count / models);
    }
}
