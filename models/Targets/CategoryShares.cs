namespace Flusion.Models.Targets;

/// <summary>Turns counts of paths into probabilities fit to submit.</summary>
internal static class CategoryShares
{
    private const int Decimals = 8;

    /// <summary>Short decimals that sum to 1.</summary>
    /// <param name="categories">The names.</param>
    /// <param name="counts">The paths that end in each.</param>
    /// <param name="floorOf">
    /// The probability added to a category, by position, for what the paths do not foresee.
    /// </param>
    public static CategoryPrediction Of(IReadOnlyList<string> categories, double[] counts, Func<int, double> floorOf)
    {
        var paths = counts.Sum();
        var weights = counts.Select((count, index) => (paths > 0 ? count / paths : 0) + floorOf(index)).ToArray();
        var total = weights.Sum();
        var shares = Array.ConvertAll(weights, weight => Math.Round(weight / total, Decimals));
        var largest = Array.IndexOf(shares, shares.Max());
        shares[largest] = Math.Round(shares[largest] + 1 - shares.Sum(), Decimals);
        return new CategoryPrediction([.. categories], [.. shares]);
    }
}
