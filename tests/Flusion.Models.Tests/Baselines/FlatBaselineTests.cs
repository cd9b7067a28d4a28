using Flusion.Models.Baselines;

namespace Flusion.Models.Tests.Baselines;

public class FlatBaselineTests
{
    private static readonly Round Round = Make.WeeklyRound("2024-01-06");
    private static readonly FlatBaselineOptions Quick = new() { Simulations = 2001 };

    [Fact]
    public void The_first_step_adds_the_quantiles_of_the_symmetrised_changes()
    {
        var first = Run(Quick, Make.WeeksUpTo(Round.Cutoff, 10, 12, 18)).Quantiles(0);
        Assert.Equal(15, first.At(0.25), 6);
        Assert.Equal(18, first.At(0.5), 6);
        Assert.Equal(23.88, first.At(0.99), 6);
    }

    [Fact]
    public void The_median_stays_at_the_newest_value_while_the_intervals_widen()
    {
        var result = Run(Quick, Make.WeeksUpTo(Round.Cutoff, 50, 58, 55, 60));
        Assert.All(result.Quantiles(-1).Values, value => Assert.Equal(60, value));
        Assert.All(Enumerable.Range(0, 4), horizon =>
        {
            Assert.Equal(60, result.Quantiles(horizon).At(0.5), 6);
            Assert.True(result.Quantiles(horizon).At(0.95) > result.Quantiles(horizon - 1).At(0.95));
        });
    }

    [Fact]
    public void A_late_place_is_forecast_more_steps_ahead_for_the_same_end_dates()
    {
        var late = Run(Quick, Make.WeeksUpTo(Round.Cutoff.AddDays(-14), 50, 58, 55, 60));
        Assert.Equal(
            Run(Quick, Make.WeeksUpTo(Round.Cutoff, 50, 58, 55, 60)).Quantiles(2).Values.ToArray(),
            late.Quantiles(0).Values.ToArray()
        );
        Assert.Equal(Make.Date("2024-01-27"), late.Forecasts[^1].Task.TargetEndDate);
    }

    [Theory]
    [InlineData("2024-01-06", false)]
    [InlineData("2024-01-13", true)]
    public void A_period_is_ignored_only_from_its_first_round_on(string roundsFrom, bool jumpCounts)
    {
        var options = Quick with
        {
            Ignore = [new IgnoredPeriod { To = Round.Cutoff.AddDays(-14), RoundsFrom = Make.Date(roundsFrom) }],
        };
        Assert.Equal(jumpCounts, Run(options, Make.WeeksUpTo(Round.Cutoff, 900, 10, 11)).Quantiles(0).At(0.99) > 12);
    }

    [Fact]
    public void Resampled_steps_are_this_seasons_own_changes()
    {
        var options = Quick with { Steps = StepDrawing.Resampled, ThisSeasonOnly = true };
        var result = Run(
            options,
            Make.WeeksUpTo(Round.Cutoff, [0, 900, .. Enumerable.Repeat(double.NaN, 40), 10, 11, 15])
        );
        Assert.Equal([11.0, 14, 16, 19], new[] { 0.1, 0.4, 0.6, 0.9 }.Select(result.Quantiles(0).At));
        Assert.Equal(23, result.Quantiles(1).At(0.99));
    }

    [Fact]
    public void Paths_are_a_fair_sample_that_moves_on_from_step_to_step()
    {
        var result = Run(Quick, Make.WeeksUpTo(Round.Cutoff, 90, 100), paths: 200);
        Assert.InRange(result.Samples(0).Values.Average(), 98.5, 101.5);
        Assert.All(result.Samples(1).Values.Zip(result.Samples(2).Values), pair =>
            Assert.InRange(pair.Second - pair.First, -11, 11)
        );
    }

    [Fact]
    public void A_constant_series_gives_its_value_at_every_level() =>
        Assert.All(Run(Quick, Make.WeeksUpTo(Round.Cutoff, 0, 0, 0)).AllValues(), value => Assert.Equal(0, value));

    [Fact]
    public void A_proportion_stays_at_or_below_one() =>
        Assert.Equal(
            1,
            Run(Quick, Make.WeeksUpTo(Round.Cutoff, 0.1, 0.9), unit: SignalUnit.Proportion).AllValues().Max()
        );

    [Fact]
    public void A_place_without_two_weeks_in_a_row_is_left_out() =>
        Assert.Contains(
            "needs 2 weeks",
            Run(Quick, Make.WeeksUpTo(Round.Cutoff, 4, double.NaN, 5)).LeftOut[new LocationCode("A")],
            StringComparison.Ordinal
        );

    private static ForecastResult Run(
        FlatBaselineOptions options,
        TimeSeries series,
        int paths = 0,
        SignalUnit unit = SignalUnit.Count
    )
    {
        var signal = Make.Signal("cases", unit, ("A", series));
        return new FlatBaseline(options).Forecast(
            Make.Snapshot(Round, signal),
            Make.Request(signal, -1, 0, 1, 2, 3) with
            {
                Paths = paths,
            },
            Make.Context()
        );
    }
}
