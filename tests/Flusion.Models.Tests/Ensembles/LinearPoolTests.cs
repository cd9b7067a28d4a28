using CsCheck;
using Flusion.Models.Ensembles;
using MathNet.Numerics.Distributions;

namespace Flusion.Models.Tests.Ensembles;

public class LinearPoolTests
{
    private static readonly QuantileLevelSet Levels = QuantileLevelSet.Standard;

    [Fact]
    public void Two_normals_give_the_quantiles_of_their_mixture()
    {
        var pooled = new LinearPool([NormalAt(10, 1), NormalAt(14, 2)], [1, 3]).At(Levels);

        Assert.All(Levels.Zip(pooled), point =>
            Assert.Equal(
                point.First.Value,
                (0.25 * Normal.CDF(10, 1, point.Second)) + (0.75 * Normal.CDF(14, 2, point.Second)),
                0.001
            )
        );
    }

    [Fact]
    public void A_pool_of_one_distribution_is_that_distribution() =>
        Assert.Equal(
            Levels.Select(level => Normal.InvCDF(5, 2, level.Value)),
            new LinearPool([NormalAt(5, 2), NormalAt(5, 2)], [1, 2]).At(Levels)
        );

    [Fact]
    public void The_search_finds_what_sorting_all_points_finds()
    {
        var member = Gen.Select(
            Gen.Int[0, 5].SelectMany(power => Gen.Int[0, 1 << (2 * power)].Array[Levels.Count]),
            Gen.Int[1, 3]
        );
        member
            .Array[2, 4]
            .ForAll(
                members =>
                {
                    var functions = Array.ConvertAll(members, each => new QuantileFunction(
                        Levels.Values,
                        [.. each.Item1.Select(count => (double)count)]
                    ));
                    var points = functions
                        .Zip(members)
                        .SelectMany(each =>
                            Enumerable
                                .Range(2, 9_999)
                                .SelectMany(i => Enumerable.Repeat(each.First.At(i / 10_001.0), each.Second.Item2))
                        )
                        .ToArray();
                    Array.Sort(points);

                    var pooled = new LinearPool(functions, [.. members.Select(each => (double)each.Item2)]).At(Levels);

                    Assert.All(Levels.Select(level => level.Value).Zip(pooled), (level, _) =>
                        Assert.Equal(
                            Math.Clamp(
                                points[(int)Math.Ceiling((level.First * points.Length) - 1e-6) - 1],
                                functions.Min(function => function.At(level.First)),
                                functions.Max(function => function.At(level.First))
                            ),
                            level.Second,
                            1e-7
                        )
                    );
                },
                count: 20
            );
    }

    private static QuantileFunction NormalAt(double mean, double deviation) =>
        new(Levels.Values, [.. Levels.Select(level => Normal.InvCDF(mean, deviation, level.Value))]);
}
