using MathNet.Numerics.Distributions;

namespace Flusion.Core.Tests.Maths;

public class LevelInterpolationTests
{
    [Fact]
    public void It_is_exact_for_a_normal_distribution_also_beyond_the_fitted_levels()
    {
        var normal = new Normal(3, 2);
        var fitted = new QuantileLevelSet(0.1, 0.5, 0.8);
        var filled = LevelInterpolation.Apply(
            fitted,
            [.. fitted.Select(level => normal.InverseCumulativeDistribution(level.Value))],
            QuantileLevelSet.Standard
        );

        Assert.All(QuantileLevelSet.Standard.Zip(filled), pair =>
            Assert.Equal(normal.InverseCumulativeDistribution(pair.First.Value), pair.Second, 1e-9)
        );
    }
}
