namespace Flusion.Evaluation;

/// <summary>
/// A model's place among those that forecast a task, from 0 for the worst to 1 for the best. Ties share their mean
/// place.
/// </summary>
internal static class StandardisedRank
{
    /// <param name="losses">A row for each model and a column for each task; NaN where there is no score.</param>
    /// <returns>The same shape, with NaN also where a model had no rival.</returns>
    public static double[][] Of(double[][] losses)
    {
        var ranks = Array.ConvertAll(losses, row => new double[row.Length]);
        var column = new double[losses.Length];
        for (var task = 0; task < losses.FirstOrDefault()?.Length; task++)
        {
            for (var model = 0; model < losses.Length; model++)
            {
                column[model] = losses[model][task];
            }

            for (var model = 0; model < losses.Length; model++)
            {
                ranks[model][task] = Among(column, column[model]);
            }
        }

        return ranks;
    }

    /// <summary>The rank of one of <paramref name="losses"/>.</summary>
    public static double Among(ReadOnlySpan<double> losses, double own)
    {
        var rivals = RivalCounts.Among(losses, own);
        return double.IsNaN(own) ? double.NaN : (rivals.Worse + (rivals.Tied / 2.0)) / rivals.Total;
    }

    /// <summary>The ranks that exist, in rising order.</summary>
    public static double[] Sorted(IEnumerable<double> ranks)
    {
        var present = ranks.Where(rank => !double.IsNaN(rank)).ToArray();
        Array.Sort(present);
        return present;
    }
}
