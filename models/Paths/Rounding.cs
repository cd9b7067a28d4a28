using System.Numerics.Tensors;

namespace Flusion.Models.Paths;

/// <summary>Rounds draws before anything is counted on them, so that a count of the written draws agrees.</summary>
internal static class Rounding
{
    /// <summary>
    /// Of the largest value. The smallest draw may be a hundred times smaller, and still needs a few.
    /// </summary>
    private const int SignificantDigits = 6;

    public static void Apply(Span<double> values, bool isWhole)
    {
        var largest = isWhole ? 0 : TensorPrimitives.Max<double>(values);
        var decimals = largest > 0 ? Math.Clamp(SignificantDigits - 1 - Math.Floor(Math.Log10(largest)), 0, 22) : 0;
        var scale = Math.Pow(10, decimals);
        TensorPrimitives.Multiply(values, scale, values);
        TensorPrimitives.Round(values, values);
        TensorPrimitives.Divide(values, scale, values);
    }

    /// <summary>The quantiles of draws, rounded as the draws are. The draws keep their order.</summary>
    public static QuantilePrediction Quantiles(double[] draws, QuantileLevelSet levels, bool isWhole)
    {
        var quantiles = SampleQuantile.SortAndRead([.. draws], levels);
        Apply(quantiles, isWhole);
        return new QuantilePrediction(levels, [.. quantiles]);
    }
}
