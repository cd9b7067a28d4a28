using System.Collections.Concurrent;
using MathNet.Numerics.Distributions;

namespace Flusion.Studies.Curves;

/// <summary>
/// A value known by its mean and variance. It is normal, or Student's t with the same scale if it comes from a small
/// sample. The variance is that of single values, not of their mean.
/// </summary>
/// <param name="Mean">The mean.</param>
/// <param name="Variance">Zero or NaN for an exact value.</param>
/// <param name="SampleSize">At least 2, or NaN if it is large.</param>
internal sealed record Estimate(double Mean, double Variance, double SampleSize = double.NaN)
    : IDensity,
        IPredictedValue
{
    private const int LargeSample = 30;

    // Inverting the t distribution is a search, and every step of every forecast asks for the same levels.
    private static readonly ConcurrentDictionary<(double Freedom, int Count), double[]> StandardQuantiles = new();

    public double Centre => Mean;

    public double Spread => Variance > 0 ? Math.Sqrt(Variance) : 0;

    private bool IsSmall => SampleSize < LargeSample;

    public double LogDensity(double value) =>
        IsSmall ? StudentT.PDFLn(Mean, Spread, SampleSize - 1, value) : Normal.PDFLn(Mean, Spread, value);

    /// <summary>
    /// Equally likely values in rising order, none below zero: a sample of the distribution without the noise of one.
    /// </summary>
    public double[] Replicates(int samples)
    {
        var freedom = IsSmall ? SampleSize - 1 : double.PositiveInfinity;
        var quantiles = StandardQuantiles.GetOrAdd((freedom, samples), key => QuantilesOf(key.Freedom, key.Count));
        return Array.ConvertAll(quantiles, quantile => Math.Max(0, Mean + (Spread * quantile)));
    }

    /// <summary>The middles of so many equal parts of the range from 0 to 1.</summary>
    public static IEnumerable<double> Levels(int count) =>
        Enumerable.Range(0, count).Select(index => (index + 0.5) / count);

    private static double[] QuantilesOf(double freedom, int count)
    {
        double QuantileAt(double level) =>
            double.IsFinite(freedom) ? StudentT.InvCDF(0, 1, freedom, level) : Normal.InvCDF(0, 1, level);

        return [.. Levels(count).Select(QuantileAt)];
    }
}
