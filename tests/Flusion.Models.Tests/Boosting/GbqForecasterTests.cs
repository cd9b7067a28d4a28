using Flusion.Features;
using Flusion.Models.Boosting;

namespace Flusion.Models.Tests;

public class GbqForecasterTests
{
    private static readonly Round Round = Make.WeeklyRound("2024-01-06");

    private static readonly FeatureCatalog Catalog = new()
    {
        Sets = new Dictionary<string, IReadOnlyList<IFeature>>
        {
            ["calendar"] = [new SeasonWeek(), new StepAhead()],
            ["recent"] = [new CurrentValue(), new TaylorFit { Degree = 1, Windows = [3] }],
            ["useless"] = [new LogPopulation()],
            ["absent"] = [new Covariate { Signal = "absent", Features = [new CurrentValue()] }],
        },
    };

    private static readonly GbqOptions Small = new()
    {
        Table = new() { Features = ["calendar", "recent", "useless"] },
        Bags = 3,
        Levels = [0.05, 0.5, 0.95],
        Trees = new()
        {
            Trees = 40,
            Leaves = 16,
            LearningRate = 0.25,
            FeatureShare = 0.9,
        },
    };

    [Fact]
    public void It_learns_a_repeating_season_and_its_intervals_hold_the_truth()
    {
        var forecasts = Run(Small, Seasons(places: 4, weeks: 400)).Forecasts;

        Assert.Equal(16, forecasts.Count);
        Assert.All(forecasts, forecast =>
        {
            var (quantiles, truth) = ((QuantilePrediction)forecast.Prediction, Wave(forecast.Task.TargetEndDate.Value));
            Assert.InRange(quantiles.At(0.5) / truth, 0.88, 1.12);
            Assert.InRange(truth, quantiles.At(0.025), quantiles.At(0.975));
        });
    }

    [Fact]
    public void The_seed_decides_the_result_and_the_number_of_threads_does_not()
    {
        var signal = Seasons(places: 2, weeks: 250);
        var options = Small with { OneStepPerWeek = true };
        var one = Values(Run(options, signal, Make.Context(threads: 1)));

        Assert.Equal(one, Values(Run(options, signal, Make.Context(threads: 3))));
        Assert.NotEqual(one, Values(Run(options, signal, Make.Context(seed: 2))));
    }

    [Fact]
    public void Levels_fitted_on_a_hundred_noisy_rows_do_not_cross()
    {
        var random = new Random(3);
        var noise = Make.Signal(
            "signal",
            SignalUnit.Count,
            ("01", Make.WeeksUpTo(Round.Cutoff, [.. Enumerable.Range(0, 40).Select(_ => 3.0 * random.Next(4))]))
        );
        var forecasts = Run(Small with { Levels = null, Bags = 1, SeasonShare = 1 }, noise).Forecasts;

        Assert.Equal(4, forecasts.Count);
        Assert.All(forecasts.Select(forecast => (QuantilePrediction)forecast.Prediction), quantiles =>
        {
            Assert.Equal(quantiles.Values.Order(), quantiles.Values);
            Assert.Equal(
                WholeNumbers.RoundOutwards(quantiles).Values.Order(),
                WholeNumbers.RoundOutwards(quantiles).Values
            );
            Assert.True(quantiles.Values[0] >= 0 && quantiles.Values[^1] > quantiles.Values[0]);
        });
    }

    [Fact]
    public void A_constant_series_gives_its_own_value() =>
        Assert.All(
            Values(
                Run(
                    Small,
                    Make.Signal(
                        "signal",
                        SignalUnit.Count,
                        ("01", Make.WeeksUpTo(Round.Cutoff, [.. Enumerable.Repeat(7.0, 120)]))
                    )
                )
            ),
            value => Assert.Equal(7, value, 1e-9)
        );

    [Fact]
    public void A_late_place_is_forecast_for_the_right_weeks_from_its_own_last_value()
    {
        var signal = Seasons(places: 4, weeks: 400)
            .Map((place, series) => place.Value == "0" ? series.Through(Round.Cutoff.AddDays(-14)) : series);
        var late = Run(Small, signal).Forecasts.Where(forecast => forecast.Task.Location.Value == "0").ToList();

        Assert.Equal(
            Enumerable.Range(0, 4).Select(Round.EndDate),
            late.Select(forecast => forecast.Task.TargetEndDate.Value)
        );
        Assert.All(late, forecast =>
            Assert.InRange(
                ((QuantilePrediction)forecast.Prediction).At(0.5) / Wave(forecast.Task.TargetEndDate.Value),
                0.8,
                1.2
            )
        );
    }

    [Fact]
    public void Too_little_history_leaves_a_place_out_with_the_reason()
    {
        var result = Run(Small, Seasons(places: 1, weeks: 5));

        Assert.Empty(result.Forecasts);
        Assert.Contains("need 40 known changes", Assert.Single(result.LeftOut).Value);
    }

    [Fact]
    public void Places_are_left_out_when_the_only_feature_is_a_covariate_without_data()
    {
        var result = Run(Small with { Table = new() { Features = ["absent"] } }, Seasons(places: 1, weeks: 200));

        Assert.Empty(result.Forecasts);
        Assert.Contains("none of its features", Assert.Single(result.LeftOut).Value);
    }

    [Fact]
    public void By_location_a_place_learns_nothing_from_the_others()
    {
        var options = Small with { ByLocation = true, Bags = 1 };

        Assert.Equal(
            Values(Run(options, Seasons(places: 1, weeks: 200))),
            Values(Run(options, Seasons(places: 2, weeks: 200))).Take(4 * 23)
        );
    }

    [Fact]
    public void Importance_is_zero_for_a_constant_and_the_groups_add_up()
    {
        var importance = Run(Small, Seasons(places: 2, weeks: 250)).Attachments.OfType<FeatureImportance>().Single();

        Assert.Equal(new FeatureWeight("log_population", "useless", 0, 0), importance.Features[^1]);
        Assert.InRange(importance.Features.Sum(weight => weight.Splits), 40, 40 * 15);
        Assert.Equal(
            importance.Features.Sum(weight => weight.Gain),
            importance.Groups.Sum(weight => weight.Gain),
            1e-6
        );
    }

    private static double Wave(DateOnly week) =>
        20 + (500 * Math.Exp(-Math.Pow((EpiCalendar.Mmwr.SeasonWeekOf(week) - 27) / 6.0, 2)));

    private static Signal Seasons(int places, int weeks) =>
        Make.Signal(
            "signal",
            SignalUnit.Count,
            [
                .. Enumerable
                    .Range(0, places)
                    .Select(place =>
                    {
                        var random = new Random(place);
                        return (
                            $"{place}",
                            Make.WeeksUpTo(Round.Cutoff, new double[weeks])
                                .Map((week, _) => Wave(week) * (0.95 + (0.1 * random.NextDouble())))
                        );
                    }),
            ]
        );

    private static ForecastResult Run(GbqOptions options, Signal signal, FitContext context = null) =>
        new GbqForecaster(options, Catalog).Forecast(
            Make.Snapshot(Round, signal),
            Make.Request(signal, 0, 1, 2, 3),
            context ?? Make.Context()
        );

    private static List<double> Values(ForecastResult result) =>
        [.. result.Forecasts.SelectMany(forecast => forecast.Prediction.Values)];
}
