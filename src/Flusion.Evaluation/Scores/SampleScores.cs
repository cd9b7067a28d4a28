namespace Flusion.Evaluation;

/// <summary>Scores of a forecast given as random draws, which must be sorted.</summary>
internal static class SampleScores
{
    /// <summary>The draws' quantiles at the standard levels. The draws may be in any order.</summary>
    public static QuantilePrediction Quantiles(Prediction samples) =>
        new(QuantileLevelSet.Standard, [.. SampleQuantile.SortAndRead([.. samples.Values], QuantileLevelSet.Standard)]);

    /// <summary>
    /// The continuous ranked probability score of the draws' own distribution: E|X - y| - E|X - X'| / 2.
    /// </summary>
    public static double Crps(ReadOnlySpan<double> sorted, double observed)
    {
        var sum = 0.0;
        for (var i = 0; i < sorted.Length; i++)
        {
            sum += (sorted[i] - observed) * ((observed < sorted[i] ? sorted.Length : 0) - i - 0.5);
        }

        return 2 * sum / sorted.Length / sorted.Length;
    }

    /// <summary>The share of draws above the observation, less the share below it.</summary>
    public static double Bias(ReadOnlySpan<double> sorted, double observed)
    {
        var balance = 0;
        foreach (var draw in sorted)
        {
            balance += Math.Sign(draw - observed);
        }

        return (double)balance / sorted.Length;
    }
}
