using Flusion.Models.Blending;

namespace Flusion.Models.Tests;

public class NarrowingTests
{
    [Theory]
    [InlineData(1, false, 25, 1600)]
    [InlineData(1, true, 50, 1600)]
    [InlineData(0.5, false, 12.5, 1600)]
    [InlineData(0, true, 6.25, 1600)]
    public void Ratios_to_the_median_are_raised_to_a_power_and_zero_stays_zero(
        double strength,
        bool isTotal,
        double lower,
        double upper
    )
    {
        var blended = new QuantilePrediction(new(0.01, 0.1, 0.5, 0.9), [0, 6.25, 100, 1600]);
        var narrowed = new Narrowing { Below = 0.5, Totals = 0.5 }.Apply(blended, strength, isTotal);

        Assert.Equal([0, lower, 100, upper], narrowed.Values.Select(value => Math.Round(value, 9)));
    }
}
