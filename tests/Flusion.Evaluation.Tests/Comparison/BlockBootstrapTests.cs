using MathNet.Numerics.Distributions;

namespace Flusion.Evaluation.Tests;

public class BlockBootstrapTests
{
    [Fact]
    public void A_ratio_that_is_the_same_in_every_round_has_no_spread()
    {
        var (lower, upper) = BlockBootstrap.RatioInterval(
            [.. Enumerable.Range(1, 10).Select(size => (0.25 * size, 1.0 * size))],
            4,
            new Seed(1)
        );

        Assert.Equal((0.25, 0.25), (lower, upper));
    }

    [Fact]
    public void On_independent_rounds_it_is_the_usual_interval_of_a_mean()
    {
        var values = Normal.Samples(new Random(1), 0, 1).Take(200).ToArray();
        var (lower, upper) = BlockBootstrap.RatioInterval([.. values.Select(value => (value, 1.0))], 1, new Seed(1));
        var halfWidth =
            1.96 * MathNet.Numerics.Statistics.Statistics.PopulationStandardDeviation(values) / Math.Sqrt(200);

        Assert.Equal(values.Average() - halfWidth, lower, 0.01);
        Assert.Equal(values.Average() + halfWidth, upper, 0.01);
    }

    [Fact]
    public void Blocks_widen_the_interval_when_neighbours_err_together()
    {
        var rounds = Normal
            .Samples(new Random(1), 0, 1)
            .Take(40)
            .SelectMany(value => Enumerable.Repeat((value, 1.0), 4))
            .ToList();
        double Width(int blockLength) =>
            BlockBootstrap.RatioInterval(rounds, blockLength, new Seed(1)) is var (lower, upper) ? upper - lower : 0;

        Assert.InRange(Width(4) / Width(1), 1.4, 2.1);
    }

    [Fact]
    public void Too_few_rounds_give_no_interval() =>
        Assert.Equal(double.NaN, BlockBootstrap.RatioInterval([(1, 2), (2, 3), (1, 1)], 2, new Seed(1)).Lower);
}
