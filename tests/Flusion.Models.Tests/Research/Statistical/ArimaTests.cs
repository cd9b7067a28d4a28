using Flusion.Models.Research.SingleSeries;
using Flusion.Models.Research.Statistical;
using MathNet.Numerics.Distributions;

namespace Flusion.Models.Tests.Research.Statistical;

public class ArimaTests
{
    [Fact]
    public void It_finds_the_most_likely_process_near_the_simulated_one()
    {
        var shocks = Normal.Samples(new Seed(3).CreateRandom(), 0, 2).Take(1500).ToArray();
        var level = 0.0;
        double[] values =
        [
            .. shocks.Skip(1).Select((shock, before) => 50 + (level = (0.7 * level) + shock + (0.4 * shocks[before]))),
        ];

        var fit = new Arima { P = 1, Q = 1 }.Fit(values, 0);

        Assert.Equal(0.7, fit.Process.Ar[0], 0.06);
        Assert.Equal(0.4, fit.Process.Ma[1], 0.1);
        Assert.Equal(50, fit.Mean, 0.7);
        Assert.Equal(4, fit.ShockVariance, 0.4);
        foreach (var (ar, ma) in new (double, double)[] { (0.005, 0), (-0.005, 0), (0, 0.005), (0, -0.005) })
        {
            var neighbour = new ArmaProcess([fit.Process.Ar[0] + ar], [ma - fit.Process.Ma[1]], values.Length);
            Assert.True(SumOfSquares(new ArmaLikelihood(neighbour, values, hasMean: true)) > SumOfSquares(fit));
        }

        static double SumOfSquares(ArmaLikelihood likelihood) =>
            likelihood.Residuals.Sum(residual => residual * residual);
    }

    [Fact]
    public void A_random_walk_stays_put_and_its_variance_grows_with_the_steps()
    {
        var path = new Arima
        {
            P = 0,
            D = 1,
            Q = 0,
        }.Predict(new History([10, 12, 10, 12, 14]), 3);

        Assert.Equal(
            [(14, 4), (14, 8), (14, 12)],
            path.Select(step => (Math.Round(step.Mean, 9), Math.Round(step.Variance, 9)))
        );
    }

    [Fact]
    public void An_autoregression_decays_to_its_mean_with_the_textbook_variance()
    {
        double[] values = [3, 5, 8, 9, 7, 6, 4, 3, 5, 7, 9, 12];
        var model = new Arima { P = 1, Q = 0 };
        var fit = model.Fit(values, 0);
        var weight = fit.Process.Ar[0];

        var second = model.Predict(new History(values), 2)[1];

        Assert.Equal(fit.Mean + (weight * weight * (12 - fit.Mean)), second.Mean, 1e-9);
        Assert.Equal(fit.ShockVariance * (1 + (weight * weight)), second.Variance, 1e-9);
    }
}
