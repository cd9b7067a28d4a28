using Flusion.Features;
using Flusion.Models.Linear;
using MathNet.Numerics.Distributions;

namespace Flusion.Models.Tests;

public class QuantileArForecasterTests
{
    private static readonly Round Round = Make.WeeklyRound("2024-01-06");

    private static readonly FeatureCatalog Catalog = new()
    {
        Transforms = new Dictionary<string, PowerTransform> { ["none"] = new() { Power = 1 } },
        Sets = new Dictionary<string, IReadOnlyList<IFeature>>
        {
            ["level"] = [new CurrentValue()],
            ["leader"] = [new Covariate { Signal = "other", Features = [new Change()] }],
        },
    };

    private static readonly QuantileArOptions Level = new()
    {
        Table = new() { Features = ["level"], SeasonWeeks = new() },
    };
    private static readonly QuantileArOptions Climatology = new()
    {
        Table = new() { Features = [], SeasonWeeks = new() },
    };

    [Fact]
    public void It_gives_the_known_quantiles_of_an_autoregression_from_a_value_never_seen_before()
    {
        var random = new Random(1);
        var values = new double[4000];
        values[0] = 100;
        for (var i = 1; i < values.Length; i++)
        {
            values[i] = 100 + (0.8 * (values[i - 1] - 100)) + Normal.Sample(random, 0, 2);
        }

        values[^1] = 120;
        var result = Run(Level, Signal("signal", values));

        Assert.All([0, 3], horizon =>
        {
            var (decay, quantiles) = (Math.Pow(0.8, horizon + 1), result.Quantiles(horizon));
            Assert.Equal(100 + (20 * decay), quantiles.At(0.5), 1.0);
            Assert.Equal(
                1.645 * 2 * Math.Sqrt((1 - (decay * decay)) / (1 - 0.64)),
                quantiles.At(0.95) - quantiles.At(0.5),
                0.4
            );
        });
    }

    [Fact]
    public void The_window_picks_this_time_of_year_from_both_sides_of_New_Year()
    {
        var value = 500.0;
        var series = Make.WeeksUpTo(Round.Cutoff, new double[400])
            .Map((week, _) => value += week.Month is 12 or 1 ? 10 : -2);
        var signal = Make.Signal("signal", SignalUnit.Rate, ("A", series));

        Assert.Equal(value + 10, Run(Climatology with { SeasonWindow = 1 }, signal).Quantiles(0).At(0.5), 1e-4);
        Assert.Equal(value - 2, Run(Climatology, signal).Quantiles(0).At(0.5), 1e-4);
    }

    [Fact]
    public void The_weight_decides_between_the_forecast_signal_and_another()
    {
        Signal[] signals =
        [
            Signal("signal", [.. Enumerable.Range(100, 60).Select(value => 1.0 * value)]),
            Signal("other", [.. Enumerable.Repeat(5.0, 120)]),
        ];
        var pooled = Climatology with { Table = Climatology.Table with { Signals = ["other"] } };

        Assert.Equal(159, Run(pooled, signals).Quantiles(0).At(0.5), 1e-4);
        Assert.Equal(160, Run(pooled with { OwnWeight = 10 }, signals).Quantiles(0).At(0.5), 1e-4);
    }

    [Fact]
    public void A_leading_covariate_sharpens_the_forecast_and_its_absence_changes_nothing()
    {
        var (random, value) = (new Random(2), 500.0);
        double[] walk = [.. Enumerable.Range(0, 200).Select(_ => value += Normal.Sample(random, 0, 5))];
        var (signal, withLeader) = (
            Signal("signal", walk[..^1]),
            Level with
            {
                Table = Level.Table with { Features = ["level", "leader"] },
            }
        );
        var informed = Run(withLeader, signal, Signal("other", walk[1..])).Quantiles(0);

        Assert.All([0.1, 0.9], level => Assert.Equal(walk[^1], informed.At(level), 0.5));
        Assert.Equal(Run(Level, signal).AllValues(), Run(withLeader, signal).AllValues());
    }

    [Fact]
    public void A_constant_series_gives_its_own_value_even_with_no_history_at_this_time_of_year() =>
        Assert.All(
            Run(Level with { SeasonWindow = 0.5 }, Signal("signal", [.. Enumerable.Repeat(7.0, 30)])).AllValues(),
            value => Assert.Equal(7, value, 1e-6)
        );

    [Fact]
    public void Too_little_history_leaves_a_place_out_with_the_reason() =>
        Assert.Contains(
            "needs 20 known changes",
            Assert.Single(Run(Level, Signal("signal", 1, 2, 3, 4, 5)).LeftOut).Value
        );

    private static Signal Signal(string name, params double[] values) =>
        Make.Signal(name, SignalUnit.Rate, ("A", Make.WeeksUpTo(Round.Cutoff, values)));

    private static ForecastResult Run(QuantileArOptions options, params Signal[] signals) =>
        new QuantileArForecaster(options, Catalog).Forecast(
            Make.Snapshot(Round, signals),
            Make.Request(signals[0], 0, 3),
            Make.Context()
        );
}
