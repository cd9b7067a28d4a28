using Flusion.Models.Baselines;
using Flusion.Models.Ensembles;

namespace Flusion.Models.Tests.Baselines;

public class TrendBaselineTests
{
    private static readonly Round Round = Make.WeeklyRound("2024-01-06");
    private static readonly TrendBaselineOptions Linear = new()
    {
        Transforms = [TrendTransform.None],
        Symmetrise = [false],
        Simulations = 501,
    };

    [Fact]
    public void A_steady_rise_goes_on_and_older_changes_do_not_count() =>
        Assert.All(Run(Linear, [900, 10, 20, 30, 40, 50]).Quantiles(2).Values, value => Assert.Equal(80, value));

    [Fact]
    public void The_square_root_member_follows_a_parabola() =>
        Assert.Equal(
            48,
            Run(Linear with { Transforms = [TrendTransform.Sqrt] }, [0, 3, 8, 15, 24]).Quantiles(1).At(0.5)
        );

    [Fact]
    public void A_steady_fall_stops_at_zero() =>
        Assert.Equal(0, Run(Linear, [50, 40, 30, 20, 10]).Quantiles(3).At(0.99));

    [Theory]
    [InlineData(false, 27)]
    [InlineData(true, 28.375)]
    public void The_eight_members_are_combined_level_by_level(bool mean, double expected)
    {
        // The four symmetric members have the median 24, the linear ones 31 and 30, and those on the square root 35.
        var options = new TrendBaselineOptions
        {
            Simulations = 501,
            Method = mean ? CombineMethod.Mean : CombineMethod.Median,
        };
        Assert.Equal(expected, Run(options, [0, 3, 8, 15, 24]).Quantiles(0).At(0.5), 9);
    }

    [Fact]
    public void Daily_members_add_up_their_days()
    {
        // Days 1 to 28 go on as 29 to 35, which sum to 224; the weekly members stay at 100.
        var days = Make.Signal(
            "days",
            SignalUnit.Count,
            ("A", new TimeSeries(Round.Cutoff.AddDays(-27), 1, [.. Enumerable.Range(1, 28).Select(day => (double)day)]))
        );
        var result = Run(Linear with { DailySignal = "days", Method = CombineMethod.Mean }, [100, 100, 100], days);
        Assert.Equal(162, result.Quantiles(0).At(0.5));
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void Without_daily_data_the_weekly_members_are_used_with_a_warning()
    {
        var result = Run(Linear with { DailySignal = "days" }, [100, 100, 100]);
        Assert.Equal(100, result.Quantiles(0).At(0.5));
        Assert.Contains("no daily members", Assert.Single(result.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Paths_come_from_all_members_and_are_not_their_lowest()
    {
        var paths = Run(Linear with { Symmetrise = [true, false] }, [10, 20, 30, 40, 50]).Samples(0).Values;
        Assert.InRange(paths.Average(), 53, 57);
        Assert.Equal(40, paths.Min());
    }

    [Fact]
    public void A_place_without_a_recent_change_is_left_out() =>
        Assert.Single(Run(Linear, [1, 2, double.NaN, 3, double.NaN, 4, double.NaN, 5]).LeftOut);

    private static ForecastResult Run(TrendBaselineOptions options, double[] weeks, params Signal[] others)
    {
        var signal = Make.Signal("cases", SignalUnit.Count, ("A", Make.WeeksUpTo(Round.Cutoff, weeks)));
        return new TrendBaseline(options).Forecast(
            Make.Snapshot(Round, [signal, .. others]),
            Make.Request(signal, 0, 1, 2, 3) with
            {
                Paths = 100,
            },
            Make.Context()
        );
    }
}
