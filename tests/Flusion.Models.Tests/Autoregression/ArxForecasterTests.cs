using Flusion.Features;
using Flusion.Models.Autoregression;
using MathNet.Numerics.Distributions;

namespace Flusion.Models.Tests.Autoregression;

public class ArxForecasterTests
{
    private static readonly Round Round = Make.WeeklyRound("2024-12-14");
    private static readonly Holiday Christmas = new() { Month = 12, Day = 25 };
    private static readonly ArxOptions Quick = new()
    {
        Order = 2,
        Holiday = Christmas,
        Chains = 2,
        Simulations = 1000,
    };
    private static readonly FeatureCatalog Linear = new()
    {
        Transforms = new Dictionary<string, PowerTransform> { ["linear"] = new() { Power = 1 } },
    };

    [Fact]
    public void Known_parameters_are_recovered()
    {
        var series = Enumerable
            .Range(0, 6)
            .Select(place => new StandardisedSeries(
                "cases",
                new Location(new LocationCode($"P{place}"), ""),
                Simulate(place, 300, 0, noise: 1 + place),
                new Standardisation(1, 0, 1, 1)
            ));
        var posterior = ArxPosterior.Fit(new ArxDesign(Quick, EpiCalendar.Mmwr, series), Quick, Make.Context());
        var truth = new Dictionary<string, double>
        {
            ["alpha[1]"] = 1.1,
            ["alpha[2]"] = -0.3,
            ["beta[1]"] = 2,
            ["beta[2]"] = -2,
            ["sigma[cases/P0]"] = 1,
            ["sigma[cases/P5]"] = 6,
        };
        Assert.All(truth, entry =>
        {
            var estimate = posterior.Parameters.Single(parameter => parameter.Name == entry.Key);
            Assert.Equal(entry.Value, estimate.Mean, estimate.Upper - estimate.Lower);
            Assert.InRange(estimate.Upper - estimate.Lower, 0, Math.Abs(entry.Value) * 0.3);
        });
        Assert.Null(posterior.Warning);
    }

    [Fact]
    public void Intervals_cover_simulated_futures_as_they_claim()
    {
        var future = Enumerable
            .Range(0, 200)
            .Select(place => ($"P{place}", Simulate(place, 120, 100, 1 + (place % 3), Round.EndDate(3))))
            .ToArray();
        var result = Run(Quick with { Draws = 60, Warmup = 10, Simulations = 400 }, future);
        Assert.All(new[] { 0, 3 }, horizon =>
        {
            double Below(double level) =>
                future.Count(place =>
                    place.Item2[Round.EndDate(horizon)] < result.Quantiles(horizon, place.Item1).At(level)
                ) / 200.0;
            Assert.InRange(Below(0.75) - Below(0.25), 0.41, 0.59);
            Assert.InRange(Below(0.95) - Below(0.05), 0.84, 0.96);
        });
    }

    [Fact]
    public void A_known_spike_enters_each_horizon_at_its_own_date_and_a_forecast_one_is_missed()
    {
        // The spike is 1 in the reference week, so it first acts on the week after, and fades once Christmas week is
        // past.
        var series = ("A", Simulate(1, 400, 100, noise: 0.05));
        var known = Run(Quick, series);
        double[] expected = [100, 102, 104.2, 106.02];
        Assert.All(Enumerable.Range(0, 4), horizon =>
            Assert.Equal(expected[horizon], known.Quantiles(horizon).At(0.5), 0.4)
        );
        Assert.Equal(100, Run(Quick with { FutureSpike = FutureSpike.Forecast }, series).Quantiles(3).At(0.5), 1.0);
    }

    [Fact]
    public void A_late_place_keeps_its_end_dates_and_gets_wider_intervals()
    {
        var series = Simulate(1, 150, 100);
        var result = Run(Quick, ("A", series), ("B", series.Through(Round.Cutoff.AddDays(-14))));
        double Width(string place) => result.Quantiles(0, place).At(0.9) - result.Quantiles(0, place).At(0.1);
        Assert.True(Width("B") > 1.4 * Width("A"));
        Assert.All(result.Forecasts, forecast =>
            Assert.Equal(Round.EndDate(forecast.Task.Horizon.Value), forecast.Task.TargetEndDate)
        );
    }

    [Fact]
    public void A_gap_among_the_lags_is_neither_a_zero_nor_fatal()
    {
        var series = Simulate(1, 150, 100);
        var result = Run(
            Quick,
            ("A", series),
            ("B", series.Map((date, value) => date == Round.Cutoff.AddDays(-7) ? double.NaN : value))
        );
        Assert.Equal(result.Quantiles(0).At(0.5), result.Quantiles(0, "B").At(0.5), 1.0);
    }

    [Fact]
    public void Five_weeks_are_too_few_and_the_reason_says_how_many_are_needed() =>
        Assert.Equal(
            "it needs 17 weeks of data and has 5",
            Run(new ArxOptions(), ("A", Make.WeeksUpTo(Round.Cutoff, 1, 2, 3, 4, 5))).LeftOut[new LocationCode("A")]
        );

    [Fact]
    public void A_constant_series_is_forecast_without_disturbing_the_others()
    {
        var series = ("A", Simulate(1, 150, 100));
        var result = Run(Quick, series, ("B", Make.WeeksUpTo(Round.Cutoff, new double[150])));
        Assert.Equal(Run(Quick, series).Quantiles(3).Values.ToArray(), result.Quantiles(3).Values.ToArray());
        Assert.All(result.Quantiles(3, "B").Values, value => Assert.InRange(value, 0, 1));
    }

    [Fact]
    public void Chains_that_are_too_short_bring_a_warning() =>
        Assert.Contains(
            "have not converged",
            Assert.Single(Run(Quick with { Warmup = 0, Draws = 8 }, ("A", Simulate(1, 150, 100))).Warnings),
            StringComparison.Ordinal
        );

    [Fact]
    public void Other_signals_add_training_series_and_threads_change_nothing()
    {
        var cases = Make.Signal("cases", SignalUnit.Rate, ("A", Simulate(1, 60, 100)), ("B", Simulate(2, 60, 100)));
        var snapshot = Make.Snapshot(Round, cases, Make.Signal("visits", SignalUnit.Rate, ("A", Simulate(3, 60, 100))));
        ForecastResult With(int threads) =>
            new ArxForecaster(Quick with { Signals = ["visits"] }, Linear).Forecast(
                snapshot,
                Make.Request(cases, 0, 1) with
                {
                    Paths = 30,
                },
                Make.Context(threads: threads)
            );

        var result = With(1);
        Assert.Equal(result.AllValues(), With(2).AllValues());
        Assert.Equal(30, result.Samples(1).Values.Length);
        Assert.Contains(result.Attachments.OfType<ArxPosterior>().Single().Parameters, parameter =>
            parameter.Name == "sigma[visits/A]"
        );
    }

    private static ForecastResult Run(ArxOptions options, params (string, TimeSeries)[] series)
    {
        var signal = Make.Signal("cases", SignalUnit.Rate, series);
        return new ArxForecaster(options, Linear).Forecast(
            Make.Snapshot(Round, signal),
            Make.Request(signal, 0, 1, 2, 3),
            Make.Context()
        );
    }

    private static TimeSeries Simulate(int seed, int weeks, double level, double noise = 1, DateOnly? end = null)
    {
        var random = new Seed((ulong)seed).For("series").CreateRandom();
        var start = (end ?? Round.Cutoff).AddDays(-7 * (weeks - 1));
        double Spike(int week) =>
            Math.Max(0, 3 - Math.Abs(Christmas.WeeksFrom(start.AddDays(7 * week), EpiCalendar.Mmwr)));
        var values = new double[weeks];
        for (var t = 2; t < weeks; t++)
        {
            values[t] = Normal.Sample(
                random,
                (1.1 * values[t - 1]) - (0.3 * values[t - 2]) + (2 * Spike(t - 1)) - (2 * Spike(t - 2)),
                noise
            );
        }

        return new TimeSeries(start, 7, [.. values.Select(value => value + level)]);
    }
}
