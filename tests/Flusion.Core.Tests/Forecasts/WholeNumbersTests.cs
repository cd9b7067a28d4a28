using CsCheck;

namespace Flusion.Core.Tests;

public class WholeNumbersTests
{
    [Fact]
    public void Rounding_is_down_below_the_median_and_up_from_it() =>
        Assert.Equal([1, 2, 2], Rounded(new(0.25, 0.5, 0.75), 1.9, 1.1 + 0.85, 2 + 1e-12));

    [Fact]
    public void Rounding_keeps_the_order() =>
        Gen.Double[0, 5]
            .Array[23]
            .ForAll(values =>
            {
                var rounded = Rounded(QuantileLevelSet.Standard, [.. values.Order()]);
                Assert.Equal(rounded.Order(), rounded);
            });

    private static double[] Rounded(QuantileLevelSet levels, params double[] values) =>
        [.. WholeNumbers.RoundOutwards(new QuantilePrediction(levels, [.. values])).Values];
}
