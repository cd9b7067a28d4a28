using Flusion.Models.Linear;

namespace Flusion.Models.Tests;

public class WeightedLineTests
{
    [Fact]
    public void A_ridge_of_one_halves_the_slope_of_a_lone_feature() =>
        Assert.Equal(7, new WeightedLine([0, 2, 4], [1, 5, 9], [1, 1, 1], ridge: 1).Predict([4], 0), 1e-9);

    [Fact]
    public void A_weight_of_two_is_a_row_given_twice() =>
        Assert.Equal(
            new WeightedLine([0, 1, 1, 3], [1, 5, 5, 4], [1, 1, 1, 1]).Predict([7], 0),
            new WeightedLine([0, 1, 3], [1, 5, 4], [1, 2, 1]).Predict([7], 0),
            1e-9
        );

    [Fact]
    public void Constant_empty_and_repeated_columns_do_no_harm()
    {
        float[] features = [.. Enumerable.Range(0, 7).SelectMany(x => new[] { x, 0.1f, float.NaN, x })];
        var line = new WeightedLine(
            features,
            [.. Enumerable.Range(0, 7).Select(x => 1 + (2.0 * x))],
            [1, 1, 1, 3, 1, 1, 1]
        );

        Assert.Equal(21, line.Predict([10, 50, 50, 10], 0), 1e-6);
    }

    [Fact]
    public void A_missing_feature_counts_as_its_mean_and_no_feature_gives_the_mean()
    {
        Assert.Equal(5, new WeightedLine([0, 2, 4], [1, 5, 9], [1, 1, 1]).Predict([float.NaN], 0), 1e-9);
        Assert.Equal(4, new WeightedLine([], [1, 5], [1, 3]).Predict([], 0), 1e-9);
    }
}
