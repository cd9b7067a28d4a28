using CsCheck;

namespace Flusion.Evaluation.Tests.Scores;

public class WeightedIntervalScoreTests
{
    [Theory]
    [InlineData(2, 1, 0, 0)]
    [InlineData(0, 1, 2, 0)]
    [InlineData(9, 1, 0, 7.5)]
    public void Each_part_is_divided_by_the_intervals_and_a_half(
        double observed,
        double dispersion,
        double over,
        double under
    ) =>
        Assert.Equal(
            new IntervalScoreParts(dispersion / 1.5, over / 1.5, under / 1.5),
            WeightedIntervalScore.Parts(Given.Quartiles(1, 2, 5), observed)
        );

    [Fact]
    public void The_parts_add_up_to_twice_the_mean_pinball_loss() =>
        Gen.Select(Given.AnyQuantiles, Given.AnyObserved)
            .ForAll(
                (forecast, observed) =>
                    Assert.Equal(
                        WeightedIntervalScore.Of(forecast, observed),
                        WeightedIntervalScore.Parts(forecast, observed).Total,
                        1e-10
                    )
            );

    [Fact]
    public void A_forecast_without_spread_scores_its_absolute_error() =>
        Assert.Equal(3, WeightedIntervalScore.Of(Given.Quartiles(4, 4, 4), 7), 1e-12);

    [Fact]
    public void Without_a_median_the_divisor_is_the_number_of_intervals() =>
        Assert.Equal(
            (0.1 * 4) + 2,
            WeightedIntervalScore.Parts(new QuantilePrediction(new QuantileLevelSet(0.1, 0.9), [1, 5]), 7).Total,
            1e-12
        );

    [Fact]
    public void Levels_with_floating_point_noise_still_pair_up() =>
        Assert.True(WeightedIntervalScore.FormIntervals(new QuantileLevelSet(0.05 * 3, 0.5, 0.85)));
}
