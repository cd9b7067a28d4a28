using Flusion.Models.Doubts;
using MathNet.Numerics.Distributions;

namespace Flusion.Models.Tests;

public class SamplingNoiseTests
{
    [Theory]
    [InlineData(10, 0.01)]
    [InlineData(400, 0.05)]
    [InlineData(400, 0.5)]
    public void The_probabilities_of_all_counts_add_up_to_about_one(double level, double logVariance)
    {
        var noise = new SamplingNoise(Dispersion: 1, Resolution: 1);

        Assert.Equal(1, Enumerable.Range(0, 20_000).Sum(count => noise.Probability(count, level, logVariance)), 0.01);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(5)]
    [InlineData(8)]
    [InlineData(11)]
    public void A_known_level_gives_about_the_Poisson_probability(int count) =>
        Assert.InRange(new SamplingNoise(1, 1).Probability(count, 8, 1e-6) / Poisson.PMF(8, count), 0.85, 1.15);

    [Fact]
    public void The_dispersion_of_a_rate_is_the_size_of_one_event()
    {
        var random = new Random(1);
        double[] rates = [.. Enumerable.Range(0, 2000).Select(_ => Poisson.Sample(random, 200) * 0.05)];

        var noise = SamplingNoise.Of(rates, SignalUnit.Rate);

        Assert.Equal(0.05, noise.Dispersion, 0.01);
        Assert.Equal(0.01, noise.Resolution, 1e-12);
    }
}
