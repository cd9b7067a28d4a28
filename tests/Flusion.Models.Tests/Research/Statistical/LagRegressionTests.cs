using Flusion.Models.Research.SingleSeries;
using Flusion.Models.Research.Statistical;
using MathNet.Numerics.Distributions;

namespace Flusion.Models.Tests.Research.Statistical;

public class LagRegressionTests
{
    [Fact]
    public void Two_lags_continue_a_wave_exactly()
    {
        static double Wave(int day) => 100 + (40 * Math.Sin(day / 3.0));

        var path = new LinearRegression { Lags = 2 }.Predict(new History([.. Enumerable.Range(0, 30).Select(Wave)]), 5);

        Assert.Equal(Wave(34), path[4].Mean, 1e-7);
    }

    [Fact]
    public void Noise_piles_up_over_the_steps_except_in_the_published_intervals()
    {
        var level = 0.0;
        var history = new History([
            .. Normal
                .Samples(new Seed(5).CreateRandom(), 0, 1)
                .Take(3000)
                .Select(shock => level = (0.8 * level) + shock),
        ]);
        foreach (
            var model in new LagRegression[]
            {
                new LinearRegression { Lags = 2 },
                new BayesianRegression { Lags = 2 },
            }
        )
        {
            Assert.Equal(1 + 0.64 + 0.4096, model.Predict(history, 3)[2].Variance, 0.2);
            Assert.InRange((model with { Published = true }).Predict(history, 3)[2].Variance, 0, 0.05);
        }
    }
}
