using CsCheck;

namespace Flusion.Core.Tests;

public class WeightedSampleTests
{
    [Theory]
    [InlineData(0, 10)]
    [InlineData(0.375, 10)]
    [InlineData(0.625, 15)]
    [InlineData(1, 20)]
    public void A_value_stands_at_the_middle_of_its_weight(double level, double expected) =>
        Assert.Equal(expected, new WeightedSample([20, 10], [1, 3]).Quantile(level), 1e-12);

    [Fact]
    public void The_interquartile_mean_is_that_of_the_middle_half_when_weights_are_written_out() =>
        Gen.Select(Gen.Double[-100, 100], Gen.Int[1, 5])
            .Array[1, 12]
            .ForAll(sample =>
            {
                double[] repeated =
                [
                    .. sample.SelectMany(entry => Enumerable.Repeat(entry.Item1, 4 * entry.Item2)).Order(),
                ];
                var weighted = new WeightedSample(
                    [.. sample.Select(entry => entry.Item1)],
                    [.. sample.Select(entry => (double)entry.Item2)]
                );

                Assert.Equal(
                    repeated[(repeated.Length / 4)..^(repeated.Length / 4)].Average(),
                    weighted.InterquartileMean(),
                    1e-9
                );
            });
}
