namespace Flusion.Models.Ensembles;

/// <summary>Weights for the five best-ranked members, in inverse proportion to their mean rank.</summary>
internal static class RankWeights
{
    private const int Chosen = 5;

    /// <param name="meanRanks">Counted from 0. A member that always came first takes nearly all the weight.</param>
    public static double[] Of(IReadOnlyList<double> meanRanks)
    {
        var weights = new double[meanRanks.Count];
        foreach (var (member, rank) in meanRanks.Index().OrderBy(entry => entry.Item).Take(Chosen))
        {
            weights[member] = 1 / Math.Max(rank, 1e-6);
        }

        var total = weights.Sum();
        return Array.ConvertAll(weights, weight => weight / total);
    }
}
