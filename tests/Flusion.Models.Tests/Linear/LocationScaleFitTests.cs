using Flusion.Models.Linear;
using MathNet.Numerics.Distributions;

namespace Flusion.Models.Tests;

public class LocationScaleFitTests
{
    private static readonly QuantileLevelSet Levels = new([0.05, 0.5, 0.95]);

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void It_recovers_skewed_errors_whose_size_grows_with_a_feature(float x)
    {
        var expected = Levels.Select(level => (2 * x) + (x * (-Math.Log(1 - level.Value) - 1)));

        Assert.Equal(expected, Fit().Quantiles([x], [x], Levels), (exact, fitted) =>
            Math.Abs(exact - fitted) < 0.1 * x
        );
    }

    [Fact]
    public void Far_outside_the_data_the_spread_stays_positive()
    {
        double[] quantiles = [.. Fit().Quantiles([-50], [-50], Levels)];

        Assert.True(quantiles[0] < quantiles[1] && quantiles[1] < quantiles[2]);
    }

    private static LocationScaleFit Fit()
    {
        var random = new Random(1);
        float[] x = [.. Enumerable.Range(0, 30_000).Select(_ => (float)ContinuousUniform.Sample(random, 1, 3))];
        return new LocationScaleFit(
            x,
            x,
            [.. x.Select(value => (2 * value) + (value * (-Math.Log(1 - random.NextDouble()) - 1)))],
            [.. x.Select(_ => 1.0)]
        );
    }
}
