using Flusion.Models.Doubts;
using MathNet.Numerics.Distributions;

namespace Flusion.Models.Tests;

public class DoubtMixtureTests
{
    private static readonly QuantileLevelSet Levels = QuantileLevelSet.Standard;

    // Log-normal around 100.
    private static readonly QuantilePrediction Fitted = new(
        Levels,
        [.. Levels.Select(level => LogNormal.InvCDF(Math.Log(100), 0.2, level.Value))]
    );

    [Fact]
    public void The_uncertainty_of_a_sure_replacement_adds_in_squares()
    {
        var widened = Widen(new DoubtfulValue(default, 5, 100, 1) { Used = 100, LogVariance = 0.09 });

        Assert.Equal(LogNormal.InvCDF(Math.Log(100), double.Hypot(0.2, 0.3), 0.975), widened.At(0.975), 1e-3);
    }

    [Fact]
    public void The_tail_that_holds_the_report_has_the_probability_that_it_is_right()
    {
        var widened = Widen(new DoubtfulValue(default, 10, 100, 0.8) { Used = 100 });

        // The lowest fifth is the forecast from 10, so its middle is that forecast's median.
        Assert.Equal(10, widened.At(0.1), 1e-3);
        Assert.Equal(100, widened.At(0.5), 1e-9);
    }

    [Fact]
    public void More_doubt_about_a_value_that_is_kept_gives_wider_intervals_around_the_same_median()
    {
        double[] probabilities = [0, 0.1, 0.2, 0.4];

        var forecasts = Array.ConvertAll(probabilities, each => Widen(new DoubtfulValue(default, 100, 200, each)));

        var widths = forecasts.Select(forecast => forecast.At(0.9) - forecast.At(0.1)).ToList();
        Assert.Equal(widths.Distinct().Order(), widths);
        Assert.All(forecasts, forecast => Assert.Equal(100, forecast.At(0.5), 1e-9));
    }

    private static QuantileFunction Widen(DoubtfulValue value) =>
        new(new QuantilePrediction(Levels, [.. DoubtMixture.Of(Fitted, value with { Offset = 1e-9 })]));
}
