using Flusion.Models.Targets;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Flusion.Models.Tests;

public sealed class JointPathsTests
{
    private static readonly DateOnly Newest = Make.Date("2023-12-30");
    private static readonly DateOnly[] Weeks = [Newest.AddDays(7), Newest.AddDays(14), Newest.AddDays(21)];

    [Fact]
    public void Each_week_gets_its_marginal_and_keeps_its_ranks()
    {
        var paths = RandomWalks();
        var before = paths[Weeks[1]];

        paths.Follow(Marginals((Weeks[0], 300), (Weeks[1], 500)), 1, new Random(1));

        Assert.Equal(1, Correlation.Spearman(before, paths[Weeks[1]]), 12);
        Assert.All(
            Around(500).Values.Zip(SampleQuantile.SortAndRead([.. paths[Weeks[1]]], QuantileLevelSet.Standard)),
            pair => Assert.Equal(pair.First, pair.Second, 1.5)
        );
    }

    [Fact]
    public void Later_weeks_carry_the_change_on()
    {
        var paths = RandomWalks();

        paths.Follow(Marginals((Weeks[0], 300)), 1, new Random(1));

        Assert.InRange(paths[Weeks[2]].Median(), 260, 340);
    }

    [Theory]
    [InlineData(0, 100)]
    [InlineData(0.5, 201)]
    [InlineData(1, 400)]
    public void The_weight_blends_the_two_on_the_log_scale(double weight, double median)
    {
        var paths = RandomWalks();

        paths.Follow(Marginals((Weeks[0], 400)), weight, new Random(1));

        Assert.Equal(median, paths[Weeks[0]].Median(), 3.0);
    }

    [Fact]
    public void A_path_on_which_the_newest_week_is_revised_upwards_runs_higher()
    {
        var paths = RandomWalks();
        Assert.All(paths[Newest], value => Assert.Equal(100, value));

        paths.Follow(Marginals((Newest, 120), (Weeks[0], 150)), 1, new Random(1));

        Assert.Equal(120, paths[Newest].Median(), 0.1);
        Assert.InRange(Correlation.Spearman(paths[Newest], paths[Weeks[0]]), 0.5, 0.85);
        Assert.Null(paths[Newest.AddDays(-70)]);
    }

    private static QuantilePrediction Around(double median) =>
        new(
            QuantileLevelSet.Standard,
            [.. QuantileLevelSet.Standard.Select(level => Normal.InvCDF(median, median / 10, level.Value))]
        );

    private static Dictionary<DateOnly, QuantilePrediction> Marginals(params (DateOnly Week, double Median)[] weeks) =>
        weeks.ToDictionary(week => week.Week, week => Around(week.Median));

    private static JointPaths RandomWalks()
    {
        var random = new Random(2);
        var values = Enumerable.Repeat(100.0, 1000).ToArray();
        return new JointPaths(
            Make.WeeksUpTo(Newest, 90, 100),
            Weeks
                .Select(week =>
                    KeyValuePair.Create(
                        week,
                        values = Array.ConvertAll(values, value => value * LogNormal.Sample(random, 0, 0.1))
                    )
                )
                .ToList()
        );
    }
}
