using Flusion.Features;
using Flusion.Models.Pretrained;
using MathNet.Numerics.Distributions;

namespace Flusion.Models.Tests;

public class PretrainedForecasterTests
{
    private static readonly Round Round = Make.WeeklyRound("2024-10-12");

    [Fact]
    public void One_value_is_enough_for_any_number_of_steps_and_the_intervals_keep_widening()
    {
        var result = Run(Weekly(200), horizons: [0, 3, 7, 8, 25]);
        var widths = result
            .Forecasts.Select(forecast => forecast.Prediction.Values[^1] - forecast.Prediction.Values[0])
            .ToList();

        Assert.InRange(result.Quantiles(0).At(0.5), 160, 260);
        Assert.Equal(5, widths.Count);
        Assert.Equal(widths.Order(), widths);
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void A_steady_rise_goes_on_and_so_does_a_fall()
    {
        Assert.InRange(Run(Weekly(60, 85, 130, 196, 325, 338, 487)).Quantiles(0).At(0.5), 520, 800);
        Assert.InRange(Run(Weekly(1200, double.NaN, 700, 540, 400, 310, 235, 180)).Quantiles(0).At(0.5), 120, 170);
    }

    [Fact]
    public void Counts_without_a_trend_get_about_the_intervals_of_their_Poisson_distribution()
    {
        var random = new Random(1);
        var next = Run(Weekly([.. Enumerable.Range(0, 200).Select(_ => (double)Poisson.Sample(random, 25))]))
            .Quantiles(0);

        Assert.Equal(25, next.At(0.5), 2.5);
        Assert.InRange(next.At(0.975) - next.At(0.025), 17, 30);
    }

    [Theory]
    [InlineData("2024-05-25")]
    [InlineData("2024-11-16")]
    public void A_season_that_came_in_every_earlier_year_is_expected_in_either_hemisphere(string referenceDate)
    {
        var round = Make.WeeklyRound(referenceDate);
        var random = new Random(1);
        var values = Enumerable
            .Range(-260, 261)
            .Select(week =>
            {
                var weeksFromPeak = Math.IEEERemainder(week - 7, 365.25 / 7);
                return (double)Poisson.Sample(random, 100 + (900 * Math.Exp(-Math.Pow(weeksFromPeak / 3.5, 2))));
            });
        var signal = Make.Signal("signal", SignalUnit.Count, ("A", Make.WeeksUpTo(round.Cutoff, [.. values])));

        // The series is at 116, and four weeks on each earlier year had 530. Seasons are seldom that punctual.
        var expecting = Run(signal, round).Quantiles(3);
        Assert.InRange(expecting.At(0.5), 1.3 * Run(signal, round, hides: true).Quantiles(3).At(0.5), 700);
        Assert.InRange(530, expecting.At(0.01), expecting.At(0.99));
    }

    [Fact]
    public void Days_keep_their_weekly_pattern_beyond_the_networks_last_step()
    {
        var round = new Round(Round.Cutoff.AddDays(1), Round.Cutoff, StepDays: 1);
        var random = new Random(1);
        double[] values =
        [
            .. Enumerable.Range(0, 70).Select(day => (double)Poisson.Sample(random, day % 7 == 2 ? 80 : 200)),
        ];
        var signal = Make.Signal(
            "signal",
            SignalUnit.Count,
            ("A", new TimeSeries(round.Cutoff.AddDays(-69), 1, values))
        );
        var horizons = Enumerable.Range(0, 21).ToArray();
        var result = Run(signal, round, horizons, hides: true);

        Assert.Equal([2, 9, 16], horizons.Where(horizon => result.Quantiles(horizon).At(0.5) < 140));
    }

    [Fact]
    public void Tuning_learns_what_the_pretraining_never_saw_whatever_the_threads()
    {
        // Every third week is twice as high.
        var series = Make.WeeksUpTo(
            Round.Cutoff,
            [.. Enumerable.Range(1, 200).Select(week => week % 3 == 0 ? 400.0 : 200)]
        );
        var signal = Make.Signal("signal", SignalUnit.Count, ("A", series), ("B", series), ("C", series));
        var tuning = new TuningOptions { Passes = 25, LearningRate = 0.002 };
        var before = Run(signal).AllValues();
        var tuned = Run(signal, tuning: tuning);

        Assert.Equal(400, tuned.Quantiles(0).At(0.5), 40.0);
        Assert.Equal(tuned.AllValues(), Run(signal, tuning: tuning, threads: 3).AllValues());
        Assert.Equal(before, Run(signal).AllValues());
    }

    [Fact]
    public void A_late_place_is_forecast_from_its_own_newest_value()
    {
        var late = Make.WeeksUpTo(Round.Cutoff.AddDays(-14), 50, 60, 75);
        var onTime = Run(Make.Signal("signal", SignalUnit.Count, ("A", late)), Make.WeeklyRound("2024-09-28"), [2]);

        Assert.Equal(
            onTime.AllValues(),
            Run(Make.Signal("signal", SignalUnit.Count, ("A", late)), horizons: [0]).AllValues()
        );
    }

    [Fact]
    public void A_round_within_the_training_data_says_so()
    {
        var round = Make.WeeklyRound("2023-01-07");
        var result = Run(Make.Signal("signal", SignalUnit.Count, ("A", Make.WeeksUpTo(round.Cutoff, 5, 6))), round);

        Assert.Contains("up to 2023-07-29", Assert.Single(result.Warnings));
    }

    private static Signal Weekly(params double[] values) =>
        Make.Signal("signal", SignalUnit.Count, ("A", Make.WeeksUpTo(Round.Cutoff, values)));

    private static ForecastResult Run(
        Signal signal,
        Round? round = null,
        int[] horizons = null,
        bool hides = false,
        TuningOptions tuning = null,
        int threads = 1
    ) =>
        new PretrainedForecaster(WeightsFile.BuiltIn, new FeatureCatalog())
        {
            HidesEarlierYears = hides,
            Tuning = tuning,
        }.Forecast(
            Make.Snapshot(round ?? Round, signal),
            Make.Request(signal, horizons ?? [0, 3]),
            Make.Context(threads: threads)
        );
}
