using MathNet.Numerics.Distributions;

namespace Flusion.Training.Panels;

/// <summary>The random draws from which simulated panels are made.</summary>
internal static class Draws
{
    // From here on a Poisson count is as good as normal, which is much faster to draw.
    private const double LargeCount = 25;

    public static bool Chance(this Random random, double probability) => random.NextDouble() < probability;

    public static double Between(this Random random, double low, double high) =>
        low + ((high - low) * random.NextDouble());

    /// <summary>A draw whose logarithm is uniform, for a quantity that ranges over orders of magnitude.</summary>
    public static double LogBetween(this Random random, double low, double high) =>
        low * Math.Pow(high / low, random.NextDouble());

    public static double Gaussian(this Random random, double deviation = 1) => Normal.Sample(random, 0, 1) * deviation;

    public static double Count(this Random random, double mean) =>
        mean switch
        {
            <= 0 => 0,
            < LargeCount => Poisson.Sample(random, mean),
            _ => Math.Max(0, Math.Round(mean + random.Gaussian(Math.Sqrt(mean)))),
        };

    /// <summary>A stationary first-order autoregression around zero.</summary>
    /// <param name="random">The generator.</param>
    /// <param name="length">The number of values.</param>
    /// <param name="deviation">Their standard deviation.</param>
    /// <param name="memory">The correlation of neighbours.</param>
    public static double[] Wander(this Random random, int length, double deviation, double memory)
    {
        var values = new double[length];
        var shock = deviation * Math.Sqrt(1 - (memory * memory));
        var value = random.Gaussian(deviation);
        for (var i = 0; i < length; i++)
        {
            value = (memory * value) + random.Gaussian(shock);
            values[i] = value;
        }

        return values;
    }

    /// <summary>The same passed through a filter, so that its changes persist for a few steps too.</summary>
    public static double[] SmoothWander(
        this Random random,
        int length,
        double deviation,
        double memory,
        double smoothing
    )
    {
        var values = random.Wander(length, deviation, memory);
        for (var i = 1; i < length; i++)
        {
            values[i] = (smoothing * values[i - 1]) + ((1 - smoothing) * values[i]);
        }

        return values;
    }
}
