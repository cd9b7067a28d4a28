using Flusion.Models.Autoregression;
using Flusion.Models.Fitting;
using MathNet.Numerics.Distributions;

namespace Flusion.Models.Tests.Autoregression;

public class GibbsChainTests
{
    [Fact]
    public void Without_data_the_scales_follow_their_half_Cauchy_prior()
    {
        var draws = new GibbsChain(
            [new PooledRegression(1, [new RegressionSums(new NormalEquations(1))])],
            new Random(1)
        ).Run(100, 20_000, default);
        foreach (var level in new[] { 0.25, 0.5, 0.75 })
        {
            var expected = Math.Tan(Math.PI * level / 2);
            Assert.Equal(level, draws.Count(draw => draw.Noise[0][0] < expected) / 20_000.0, 0.03);
            Assert.Equal(level, draws.Count(draw => draw.PriorScale < expected) / 20_000.0, 0.04);
        }
    }

    [Fact]
    public void Ninety_percent_intervals_cover_parameters_drawn_from_the_prior_nine_times_in_ten()
    {
        // With the truth drawn from the prior, a correct sampler's intervals cover exactly as they claim, however
        // little data it has.
        const int Fits = 300;
        var random = new Random(2);
        double HalfCauchy() => Math.Abs(Cauchy.Sample(random, 0, 1));
        var covered = new int[3];
        for (var fit = 0; fit < Fits; fit++)
        {
            var scale = HalfCauchy();
            double[] truth = [Normal.Sample(random, 0, scale), Normal.Sample(random, 0, scale)];
            double[] noise = [HalfCauchy(), HalfCauchy()];
            NormalEquations[] groups = [new(2), new(2)];
            for (var row = 0; row < 12; row++)
            {
                var first = Normal.Sample(random, 0, 1);
                var second = Normal.Sample(random, first, 0.7);
                groups[row % 2]
                    .Add(
                        Normal.Sample(random, (truth[0] * first) + (truth[1] * second), noise[row % 2]),
                        [first, second]
                    );
            }

            var draws = new GibbsChain(
                [new PooledRegression(2, [.. groups.Select(group => new RegressionSums(group))])],
                random
            ).Run(30, 200, default);
            int Covers(Func<PosteriorDraw, double> parameter, double value) =>
                draws.Count(draw => parameter(draw) < value) is >= 10 and <= 190 ? 1 : 0;
            covered[0] += Covers(draw => draw.Coefficients[0][1], truth[1]);
            covered[1] += Covers(draw => draw.Noise[0][0], noise[0]);
            covered[2] += Covers(draw => draw.PriorScale, scale);
        }

        Assert.All(covered, count => Assert.InRange(count / (double)Fits, 0.85, 0.95));
    }
}
