using CsCheck;

namespace Flusion.Core.Tests.Maths;

public class WeightedAverageTests
{
    [Theory]
    [InlineData(0.2, 0.2, 0.6, 3)]
    [InlineData(0.25, 0.25, 0.5, 2.5)]
    [InlineData(0.1, 0.2, 0.3, 2.5)]
    [InlineData(6, 1, 1, 1)]
    public void The_median_is_where_the_weight_passes_half(
        double first,
        double second,
        double third,
        double expected
    ) => Assert.Equal(expected, WeightedAverage.Median([3, 1, 2], [third, first, second]));

    [Fact]
    public void Whole_weights_count_like_repeated_values() =>
        Gen.Select(Gen.Int[0, 50], Gen.Int[1, 4])
            .Array[1, 9]
            .ForAll(items =>
            {
                var repeated = items.SelectMany(item => Enumerable.Repeat((double)item.Item1, item.Item2)).ToList();
                double[] values = [.. items.Select(item => (double)item.Item1)],
                    weights = [.. items.Select(item => item.Item2 / 7.0)];

                Assert.Equal(repeated.Average(), WeightedAverage.Mean(values, weights), 1e-12);
                Assert.Equal(SampleQuantile.Of(repeated, 0.5), WeightedAverage.Median(values, weights));
            });

    [Fact]
    public void The_mean_of_equal_values_is_exactly_that_value() =>
        Assert.Equal(3, WeightedAverage.Mean([3, 3, 3], [0.1, 0.1, 0.1 + 0.2]));
}
