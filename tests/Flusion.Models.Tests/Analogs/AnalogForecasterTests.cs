using Flusion.Features;
using Flusion.Models.Analogs;

namespace Flusion.Models.Tests;

public sealed class AnalogForecasterTests
{
    private static readonly Round December = Make.WeeklyRound("2023-12-09");

    [Fact]
    public void Paths_rise_and_fall_as_past_seasons_did()
    {
        var signal = Winters("cases", December, seasons: 8);

        var medians = Forecast(December, signal, [.. Enumerable.Range(0, 24)])
            .Forecasts.Where(forecast => forecast is { Task.Location.Value: "0", Prediction: QuantilePrediction })
            .Select(forecast =>
                (
                    Week: EpiCalendar.Mmwr.SeasonWeekOf(forecast.Task.TargetEndDate.Value),
                    Value: ((QuantilePrediction)forecast.Prediction).At(0.5)
                )
            )
            .ToList();

        Assert.InRange(medians.MaxBy(median => median.Value).Week, 24, 28);
        Assert.InRange(medians.Max(median => median.Value), 700, 1400);
        Assert.InRange(medians[^1].Value, 0, 80);
    }

    [Fact]
    public void Neighbouring_weeks_of_a_path_err_together()
    {
        var paths = Forecast(December, Winters("cases", December, seasons: 8), [2, 3])
            .Forecasts.Where(forecast => forecast is { Task.Location.Value: "0", Prediction: SamplePrediction })
            .Select(forecast => forecast.Prediction.Values)
            .ToList();

        Assert.Equal(200, paths[0].Length);
        Assert.InRange(MathNet.Numerics.Statistics.Correlation.Spearman(paths[0], paths[1]), 0.3, 0.999);
    }

    [Fact]
    public void A_signal_without_a_past_season_borrows_those_of_another()
    {
        var (signal, other) = (Winters("cases", December, seasons: 0), Winters("other", December, seasons: 8));

        Assert.Contains("past season", Forecast(December, signal, [0]).LeftOut[new LocationCode("0")]);
        var median = ((QuantilePrediction)Forecast(December, signal, [3], other).Forecasts[0].Prediction).At(0.5);
        Assert.True(median > 1.5 * signal.Series[new LocationCode("0")][December.Cutoff]);
    }

    [Fact]
    public void The_unit_does_not_matter_and_neither_do_threads()
    {
        var signal = Winters("cases", December, seasons: 4);
        var scaled = signal.Map((_, series) => series.Map((_, value) => value / 1024));

        var values = Forecast(December, signal, [0, 9]).Forecasts.SelectMany(forecast => forecast.Prediction.Values);

        Assert.Equal(
            values,
            Forecast(December, scaled, [0, 9], threads: 2)
                .Forecasts.SelectMany(forecast => forecast.Prediction.Values)
                .Select(value => value * 1024),
            (a, b) => Math.Abs(a - b) < 1e-6
        );
    }

    [Theory]
    [InlineData("2023-08-05")]
    [InlineData("2023-08-12")]
    [InlineData("2024-07-27")]
    public void Zeros_gaps_and_the_turn_of_the_season_give_finite_forecasts(string date)
    {
        var round = Make.WeeklyRound(date);
        var signal = Winters("cases", round, seasons: 3)
            .Map(
                (place, series) =>
                    series.Map(
                        (day, value) =>
                            place.Value == "1" ? 0
                            : place.Value == "2" && day.Day % 3 == 0 ? double.NaN
                            : value
                    )
            );

        var result = Forecast(round, signal, [0, 1, 60]);

        Assert.Empty(result.LeftOut);
        Assert.All(result.Forecasts.SelectMany(forecast => forecast.Prediction.Values), value =>
            Assert.InRange(value, 0, 1e5)
        );
    }

    [Fact]
    public void A_daily_series_is_left_out() =>
        Assert.Equal(
            ["it needs weekly data"],
            Forecast(
                December,
                Make.Signal(
                    "cases",
                    SignalUnit.Count,
                    ("0", new TimeSeries(December.Cutoff.AddDays(-2), 1, [1, 2, 3]))
                ),
                [0]
            ).LeftOut.Values
        );

    [Fact]
    public void The_filter_finds_a_steady_growth_and_discounts_a_noisy_value()
    {
        var (precise, noisy) = (new TrendFilter(), new TrendFilter());
        for (var week = 0; week < 20; week++)
        {
            precise.Advance(0.3 * week, 1e-8);
            noisy.Advance(week == 19 ? 1 : 0, week == 19 ? 10 : 0.01);
        }

        Assert.Equal(0.3, precise.Growth, 3);
        Assert.InRange(noisy.Level, 0, 0.02);
    }

    /// <summary>Four places whose winters peak near 1,000, around season week 26.</summary>
    private static Signal Winters(string name, Round round, int seasons)
    {
        var calendar = EpiCalendar.Mmwr;
        var start = calendar.WeekEnd(new Season(calendar.SeasonOf(round.Cutoff).StartYear - seasons), 1);
        var random = new Random(1);
        double ValueAt(DateOnly week) =>
            (
                20
                + (
                    1000
                    * Math.Exp(
                        -Math.Pow(
                            (calendar.SeasonWeekOf(week) - 24 - (calendar.SeasonOf(week).StartYear * 3 % 7 % 5)) / 6.0,
                            2
                        )
                    )
                )
            ) * (0.95 + (0.1 * random.NextDouble()));
        var weeks = Enumerable
            .Range(0, ((round.Cutoff.DayNumber - start.DayNumber) / 7) + 1)
            .Select(week => start.AddDays(7 * week))
            .ToList();
        return Make.Signal(
            name,
            SignalUnit.Count,
            [
                .. Enumerable
                    .Range(0, 4)
                    .Select(place => (place.Text(), new TimeSeries(start, 7, [.. weeks.Select(ValueAt)]))),
            ]
        );
    }

    private static ForecastResult Forecast(
        Round round,
        Signal signal,
        int[] horizons,
        Signal other = null,
        int threads = 1
    ) =>
        new AnalogForecaster(
            new AnalogOptions { Signals = ["other"], Simulations = 200 },
            new FeatureCatalog()
        ).Forecast(
            Make.Snapshot(round, other is null ? [signal] : [signal, other]),
            Make.Request(signal, horizons) with
            {
                Paths = 200,
            },
            Make.Context(threads: threads)
        );
}
