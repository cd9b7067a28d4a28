using Flusion.Features;
using Flusion.Models.Boosting;
using MathNet.Numerics.Distributions;

namespace Flusion.Models.Tests;

public class CalibratedFitTests
{
    private const double StepSize = 10;

    private static readonly Round Round = Make.WeeklyRound("2024-01-06");

    private static readonly FeatureCatalog Catalog = new()
    {
        Transforms = new Dictionary<string, PowerTransform> { ["none"] = new() { Power = 1 } },
        Sets = new Dictionary<string, IReadOnlyList<IFeature>>
        {
            ["all"] = [new StepAhead(), new SeasonWeek(), new Change { Lags = [0, 1, 2, 3] }],
        },
    };

    // Trees large enough to learn their training rows by heart.
    private static readonly GbqOptions Overfitted = new()
    {
        Table = new() { Features = ["all"] },
        Bags = 4,
        Levels = [0.05, 0.5, 0.95],
        OneStepPerWeek = true,
        Trees = new()
        {
            Trees = 20,
            Leaves = 64,
            LearningRate = 0.3,
            MinRowsPerLeaf = 3,
            Bins = 63,
        },
        Calibration = new()
        {
            StepPower = 0.5,
            Trees = new()
            {
                Trees = 5,
                Leaves = 4,
                MinRowsPerLeaf = 100,
            },
        },
    };

    [Fact]
    public void Intervals_hold_a_random_walk_s_steps_where_those_fitted_to_the_training_rows_are_too_narrow()
    {
        var walks = Walks(places: 6, weeks: 300);
        var (calibrated, plain) = (Run(Overfitted, walks), Run(Overfitted with { Calibration = null }, walks));
        double Relative(ForecastResult result, int horizon) =>
            walks
                .Series.Keys.Select(place => result.Quantiles(horizon, place.Value))
                .Average(quantiles => quantiles.At(0.95) - quantiles.At(0.05))
            / (2 * 1.645 * StepSize * Math.Sqrt(horizon + 1));

        Assert.All([0, 3], horizon => Assert.InRange(Relative(calibrated, horizon), 0.95, 1.35));
        Assert.InRange(Relative(plain, 3), 0, 0.9);
    }

    [Fact]
    public void The_seed_decides_the_result_and_the_number_of_threads_does_not()
    {
        var walks = Walks(places: 1, weeks: 250);
        var one = Run(Overfitted, walks).AllValues();

        Assert.Equal(one, Run(Overfitted, walks, Make.Context(threads: 3)).AllValues());
        Assert.NotEqual(one, Run(Overfitted, walks, Make.Context(seed: 2)).AllValues());
    }

    [Fact]
    public void One_bag_and_part_of_one_season_still_give_intervals() =>
        Assert.All(
            Run(Overfitted with { Bags = 1 }, Walks(places: 3, weeks: 16))
                .Forecasts.Select(forecast => forecast.Prediction.Values),
            values => Assert.InRange(values[^1] - values[0], 1, 50 * StepSize)
        );

    [Fact]
    public void The_kept_boosters_are_a_mean_for_each_bag_and_one_for_each_level()
    {
        var kept = Run(Overfitted, Walks(places: 1, weeks: 100), Make.Context() with { KeepModels = true })
            .Attachments.OfType<FittedBoosters>()
            .Single();

        Assert.Equal([null, null, null, null, 0.05, 0.5, 0.95], kept.Boosters.Select(booster => booster.Level?.Value));
        Assert.All(kept.Boosters, booster =>
            Assert.Contains(booster.Level is null ? "objective=regression" : "objective=quantile", booster.Text)
        );
        Assert.Equal(0.5, kept.StepPower);
    }

    [Fact]
    public void Leaving_out_no_season_is_refused() =>
        Assert.Equal(
            nameof(GbqOptions.SeasonShare),
            Assert.Single((Overfitted with { SeasonShare = 1 }).Check()).Property
        );

    private static Signal Walks(int places, int weeks) =>
        Make.Signal(
            "signal",
            SignalUnit.Rate,
            [
                .. Enumerable
                    .Range(0, places)
                    .Select(place =>
                    {
                        var (random, value) = (new Random(place), 10_000.0);
                        return (
                            $"{place}",
                            Make.WeeksUpTo(Round.Cutoff, new double[weeks])
                                .Map((_, _) => value += Normal.Sample(random, 0, StepSize))
                        );
                    }),
            ]
        );

    private static ForecastResult Run(GbqOptions options, Signal signal, FitContext context = null) =>
        new GbqForecaster(options, Catalog).Forecast(
            Make.Snapshot(Round, signal),
            Make.Request(signal, 0, 3),
            context ?? Make.Context()
        );
}
