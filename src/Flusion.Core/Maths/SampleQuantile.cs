namespace Flusion.Core;

/// <summary>
/// Quantiles of a sample by linear interpolation between order statistics (type 7, the default of R and NumPy).
/// </summary>
internal static class SampleQuantile
{
    public static double OfSorted(ReadOnlySpan<double> sorted, double level)
    {
        if (sorted.IsEmpty)
        {
            return double.NaN;
        }

        var position = (sorted.Length - 1) * level;
        var below = (int)position;
        var fraction = position - below;
        return fraction == 0 ? sorted[below] : sorted[below] + (fraction * (sorted[below + 1] - sorted[below]));
    }

    public static double Of(IEnumerable<double> sample, double level)
    {
        var sorted = sample.ToArray();
        Array.Sort(sorted);
        return OfSorted(sorted, level);
    }

    /// <summary>Sorts <paramref name="sample"/> in place and reads every level from it.</summary>
    public static double[] SortAndRead(Span<double> sample, QuantileLevelSet levels)
    {
        sample.Sort();
        var quantiles = new double[levels.Count];
        for (var i = 0; i < quantiles.Length; i++)
        {
            quantiles[i] = OfSorted(sample, levels.Values[i]);
        }

        return quantiles;
    }
}
