using Flusion.Models.Autoregression;
using MathNet.Numerics.Distributions;

namespace Flusion.Models.Tests.Autoregression;

public class ConvergenceTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(0.5)]
    [InlineData(0.8)]
    public void The_sample_size_of_autoregressive_chains_is_the_theoretical_one(double correlation)
    {
        var convergence = Convergence.Of([.. Enumerable.Range(0, 4).Select(seed => Chain(seed, correlation))]);
        Assert.InRange(convergence.EffectiveSampleSize / (8000 * (1 - correlation) / (1 + correlation)), 0.8, 1.2);
        Assert.InRange(convergence.RHat, 0.999, 1.01);
        Assert.True(convergence.IsReached);
    }

    [Fact]
    public void Chains_in_different_places_have_not_converged() =>
        Assert.True(Convergence.Of([Chain(1), [.. Chain(2).Select(x => x + 1)]]).RHat > 1.1);

    [Fact]
    public void Chains_with_different_spreads_have_not_converged() =>
        Assert.True(Convergence.Of([Chain(1), [.. Chain(2).Select(x => x * 4)]]).RHat > 1.1);

    [Fact]
    public void A_single_drifting_chain_has_not_converged() =>
        Assert.False(
            Convergence
                .Of([
                    [.. Chain(1).Select((x, i) => x + (i / 500.0))],
                ])
                .IsReached
        );

    private static double[] Chain(int seed, double correlation = 0)
    {
        var random = new Seed((ulong)seed).For("chain").CreateRandom();
        var value = 0.0;
        return [.. Enumerable.Range(0, 2000).Select(_ => value = Normal.Sample(random, correlation * value, 1))];
    }
}
