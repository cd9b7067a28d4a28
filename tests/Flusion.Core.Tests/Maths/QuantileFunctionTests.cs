using CsCheck;
using MathNet.Numerics.Distributions;

namespace Flusion.Core.Tests.Maths;

public class QuantileFunctionTests
{
    private static readonly double[] Levels = QuantileLevelSet.Standard.Values.ToArray();

    // Small whole numbers repeat, so most of these have point masses, at the ends and inside.
    private static readonly Gen<double[]> Counts = Gen.Int[1, 60]
        .SelectMany(most => Gen.Int[0, most].Array[Levels.Length])
        .Select(counts => counts.Order().Select(count => (double)count).ToArray());

    [Theory]
    [InlineData(0.0001, 1e-9)]
    [InlineData(0.017, 0.2)]
    [InlineData(0.333, 0.01)]
    [InlineData(0.9999, 1e-9)]
    public void A_normal_is_recovered_exactly_in_the_tails_and_closely_between(double level, double tolerance)
    {
        var function = new QuantileFunction(Levels, [.. Levels.Select(known => Normal.InvCDF(100, 10, known))]);

        Assert.Equal(Normal.InvCDF(100, 10, level), function.At(level), tolerance);
    }

    [Fact]
    public void Other_tails_recover_their_own_family()
    {
        var logNormal = new QuantileFunction(
            Levels,
            [.. Levels.Select(level => LogNormal.InvCDF(2, 0.5, level))],
            TailFamily.LogNormal
        );
        var cauchy = new QuantileFunction(
            Levels,
            [.. Levels.Select(level => Cauchy.InvCDF(2, 3, level))],
            TailFamily.Cauchy
        );

        Assert.Equal(LogNormal.InvCDF(2, 0.5, 0.001), logNormal.At(0.001), 1e-9);
        Assert.Equal(0, logNormal.Cdf(-1));
        Assert.Equal(Cauchy.InvCDF(2, 3, 0.999), cauchy.At(0.999), 1e-6);
    }

    [Fact]
    public void Repeated_values_are_a_point_mass_that_reaches_the_end_of_the_range()
    {
        var function = new QuantileFunction([0.1, 0.3, 0.5, 0.7, 0.8, 0.9], [0, 0, 4, 4, 6, 9]);

        Assert.Equal((0, 0.3), (function.ProbabilityBelow(0), function.Cdf(0)));
        Assert.Equal((0.5, 0.7), (function.ProbabilityBelow(4), function.Cdf(4)));
        Assert.Equal((0, 4), (function.At(0.001), function.At(0.6)));
    }

    [Fact]
    public void Two_distinct_values_share_all_probability_in_the_ratio_of_their_masses()
    {
        var function = new QuantileFunction([0.1, 0.6, 0.8], [2, 2, 5]);

        Assert.Equal(0.6 / (0.6 + 0.2), function.Cdf(3), 1e-12);
        Assert.Equal((2, 5), (function.At(0.74), function.At(0.76)));
    }

    [Fact]
    public void One_distinct_value_is_certain()
    {
        var function = new QuantileFunction([0.25, 0.75], [7, 7]);

        Assert.Equal((7, 7), (function.At(0), function.At(1)));
        Assert.Equal((0, 1), (function.ProbabilityBelow(7), function.Cdf(7)));
    }

    [Fact]
    public void It_passes_through_its_quantiles_never_falls_and_is_inverted_by_its_cdf() =>
        Gen.Select(Counts, Gen.Enum<TailFamily>())
            .ForAll(
                (values, tails) =>
                {
                    var function = new QuantileFunction(Levels, values, tails);
                    Assert.Equal(values, Levels.Select(function.At));

                    var grid = Enumerable.Range(1, 199).Select(step => step / 200.0).ToList();
                    var quantiles = grid.ConvertAll(function.At);
                    Assert.Equal(quantiles.Order(), quantiles);
                    Assert.All(grid.Zip(quantiles), point =>
                        Assert.InRange(
                            point.First,
                            function.ProbabilityBelow(point.Second) - 1e-9,
                            function.Cdf(point.Second) + 1e-9
                        )
                    );
                },
                count: 200
            );
}
