using MathNet.Numerics.Distributions;

namespace Flusion.Core;

/// <summary>The density of weighted replicates: a normal kernel on each, as wide as Silverman's rule says.</summary>
internal sealed class KernelDensity : IDensity
{
    private readonly double[] values;
    private readonly double[] weights;
    private readonly double bandwidth;

    /// <param name="values">The replicates.</param>
    /// <param name="weights">Positive, with the sum 1.</param>
    /// <param name="narrowest">The least width of a kernel, for values that may all be equal.</param>
    public KernelDensity(double[] values, double[] weights, double narrowest = 0)
    {
        this.values = values;
        this.weights = weights;
        Centre = WeightedAverage.Mean(values, weights);
        Spread =
            values.Min() == values.Max()
                ? 0
                : Math.Sqrt(values.Zip(weights, (value, weight) => weight * (value - Centre) * (value - Centre)).Sum());
        bandwidth = Math.Max(narrowest, 1.06 * Spread * Math.Pow(weights.Sum(weight => weight * weight), 0.2));
    }

    public double Centre { get; }

    public double Spread { get; }

    public double Cdf(double value) =>
        values.Zip(weights, (replicate, weight) => weight * Normal.CDF(replicate, bandwidth, value)).Sum();

    public double LogDensity(double value)
    {
        // Taking the nearest kernel out of the sum keeps the far tails from underflowing.
        double Exponent(double replicate) => -0.5 * (value - replicate) * (value - replicate) / (bandwidth * bandwidth);
        var nearest = values.Max(Exponent);
        var sum = 0.0;
        for (var i = 0; i < values.Length; i++)
        {
            sum += weights[i] * Math.Exp(Exponent(values[i]) - nearest);
        }

        return nearest + Math.Log(sum / (bandwidth * Math.Sqrt(2 * Math.PI)));
    }
}
