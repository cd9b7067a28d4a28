using MathNet.Numerics.Distributions;

namespace Flusion.Models;

/// <summary>Random counts around an expected value of any size.</summary>
internal static class CountDraws
{
    private const double LargeCount = 1000;

    public static double Poisson(Random random, double expected)
    {
        if (expected < 1e-9)
        {
            return 0;
        }

        return expected < LargeCount
            ? MathNet.Numerics.Distributions.Poisson.Sample(random, expected)
            : Math.Round(Normal.Sample(random, expected, Math.Sqrt(expected)));
    }
}
