using Flusion.Models.Targets;

namespace Flusion.Models.Tests;

public sealed class SeasonPeakTests
{
    private static readonly DateOnly Newest = Make.Date("2024-01-06");

    /// <summary>Four reported weeks, then three to come.</summary>
    private static readonly DateOnly[] Weeks = [.. Enumerable.Range(-3, 7).Select(week => Newest.AddDays(7 * week))];

    [Fact]
    public void The_size_is_never_below_the_highest_week_so_far()
    {
        var size = Peak([10, 500, 200, 100], path => [100, path, 50]).Size(new QuantileLevelSet(0.01, 0.5, 0.75));

        Assert.Equal([500, 500, 749.25], size.Values.ToArray());
    }

    [Fact]
    public void A_higher_week_before_the_window_does_not_count() =>
        Assert.Equal(30, Peak([900, 10, 20, 30, 20], _ => [1, 1, 1]).Size(new QuantileLevelSet(0.5)).Values[0]);

    [Fact]
    public void The_highest_week_so_far_gets_the_share_of_paths_that_never_pass_it()
    {
        var shares = Peak([10, 500, 200, 100], path => [100, path, 50]).Week().Values;

        Assert.Equal(0.5, shares[1], 0.02);
        Assert.Equal(0.5, shares[4] + shares[5] + shares[6], 0.02);
        Assert.True(shares[5] > shares[4] && shares[4] > 0.01);
        Assert.All([shares[0], shares[2], shares[3]], share => Assert.InRange(share, 1e-6, 1e-4));
    }

    [Fact]
    public void A_week_that_may_still_come_out_highest_keeps_a_chance()
    {
        var made = new MadeForecast().With(
            "North",
            [10, 495, 500, 100],
            Enumerable.Repeat(MadeForecast.Around(1, 0), 3)
        );
        var (place, observed) = made.Signal.Series.Single();
        var revisions = new PeakRevisions(Make.Snapshot(MadeForecast.Round, made.Signal), "cases", Make.Context());
        made.Forecasts.AddRange(revisions.Of(place, observed, Weeks));

        var shares = new SeasonPeak(observed, made.Paths().Of(place), Weeks).Week().Values;

        Assert.InRange(shares[1], 0.2, 0.48);
        Assert.All(shares[4..], share => Assert.InRange(share, 5e-4, 1e-3));
    }

    [Fact]
    public void A_season_of_zeros_has_a_peak_week_all_the_same() =>
        Assert.Equal(1, Peak([0, 0, double.NaN, 0], _ => [0, 0, 0]).Week().Values.Sum(), 12);

    private static SeasonPeak Peak(double[] reported, Func<int, double[]> pathOf)
    {
        var (observed, paths) = (Make.WeeksUpTo(Newest, reported), Enumerable.Range(0, 1000).Select(pathOf).ToList());
        var future = Weeks[4..].Select((_, step) => paths.Select(path => path[step]).ToArray());
        return new SeasonPeak(observed, new SeriesPaths(Weeks[4..], [.. future]), Weeks);
    }
}
