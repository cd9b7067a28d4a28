using CsCheck;

namespace Flusion.Evaluation.Tests.Scores;

public class QuantileCalibrationTests
{
    [Theory]
    [InlineData(0, 1)]
    [InlineData(1, 0.5)]
    [InlineData(1.5, 0.5)]
    [InlineData(2, 0)]
    [InlineData(3, -0.5)]
    [InlineData(4, -1)]
    public void Bias_is_positive_when_the_forecast_was_too_high(double observed, double bias) =>
        Assert.Equal(bias, QuantileCalibration.Bias(Given.Quartiles(1, 2, 3), observed));

    [Fact]
    public void Mirroring_forecast_and_observation_reverses_the_bias() =>
        Gen.Select(Given.AnyQuantiles, Given.AnyObserved)
            .ForAll(
                (forecast, observed) =>
                    Assert.Equal(
                        -QuantileCalibration.Bias(forecast, observed),
                        QuantileCalibration.Bias(
                            forecast.WithValues([.. forecast.Values.Reverse().Select(value => -value)]),
                            -observed
                        ),
                        1e-12
                    )
            );

    [Theory]
    [InlineData(0.5, 1, true)]
    [InlineData(0.5, 3, true)]
    [InlineData(0.5, 3.01, false)]
    [InlineData(0.9, 2, null)]
    public void An_interval_includes_its_ends(double nominal, double observed, bool? covers) =>
        Assert.Equal(covers, QuantileCalibration.IntervalCovers(Given.Quartiles(1, 2, 3), nominal, observed));
}
