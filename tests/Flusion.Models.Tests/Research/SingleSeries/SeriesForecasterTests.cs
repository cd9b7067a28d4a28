using Flusion.Models.Research.Compartments;
using Flusion.Models.Research.SingleSeries;
using Flusion.Models.Research.Statistical;

namespace Flusion.Models.Tests.Research.SingleSeries;

public class SeriesForecasterTests
{
    private static readonly Round Round = Make.WeeklyRound("2024-01-06");

    public static TheoryData<string> Types { get; } =
    [
        .. typeof(SeriesModel)
            .Assembly.GetTypes()
            .Where(type => type.IsSubclassOf(typeof(SeriesModel)) && !type.IsAbstract)
            .Select(type => type.FullName),
    ];

    [Theory]
    [MemberData(nameof(Types))]
    public void Every_model_forecasts_weekly_series_however_odd(string type)
    {
        var model = (SeriesModel)Activator.CreateInstance(typeof(SeriesModel).Assembly.GetType(type));
        var signal = Make.Signal(
            "patients",
            SignalUnit.Count,
            ("gaps", Make.WeeksUpTo(Round.Cutoff.AddDays(-7), 2, 3, double.NaN, 9, 14, 25, double.NaN, 70, 110, 150)),
            ("spike", Make.WeeksUpTo(Round.Cutoff, 0, 0, 0, 0, 0, 0, 0, 0, 5000)),
            ("zeros", Make.WeeksUpTo(Round.Cutoff, new double[9]))
        );

        var result = Run(model, signal, -1, 0, 3);

        Assert.Equal([-1, 0, 3, 0, 3, 0, 3], result.Forecasts.Select(forecast => forecast.Task.Horizon.Value));
        Assert.All(result.Forecasts, forecast =>
            Assert.Equal(forecast.Prediction.Values.Order(), forecast.Prediction.Values)
        );
        Assert.All(result.Forecasts.SelectMany(forecast => forecast.Prediction.Values), value =>
            Assert.InRange(value, 0, 1e6)
        );
    }

    [Fact]
    public void The_moving_average_has_the_spread_of_a_new_value()
    {
        var prediction = (QuantilePrediction)
            Run(new MovingAverage(), Rates(99, 10, 20, 30), 0).Forecasts.Single().Prediction;

        Assert.Equal(20, prediction.At(0.5), 1e-9);
        Assert.Equal(20 + (1.959964 * Math.Sqrt(100 * 4 / 3.0)), prediction.At(0.975), 1e-4);
    }

    [Fact]
    public void A_failed_fit_takes_the_moving_average_and_is_counted()
    {
        var result = Run(new Failing(), Rates(10, 20, 30), 0);

        Assert.Equal(
            Run(new MovingAverage(), Rates(10, 20, 30), 0).Forecasts[0].Prediction.Values.ToArray(),
            result.Forecasts[0].Prediction.Values.ToArray()
        );
        Assert.Equal([new LocationCode("a")], result.Attachments.OfType<FailedFits>().Single().Places);
        Assert.Contains("failed in 1 place", result.Warnings.Single());
    }

    [Fact]
    public void Too_little_history_is_named_with_the_weeks_needed() =>
        Assert.Equal(
            "it needs 9 weeks of data and has 5",
            Run(new Arima(), Rates(1, 2, 3, 4, 5), 0).LeftOut.Values.Single()
        );

    [Fact]
    public void A_missing_covariate_is_named() =>
        Assert.Contains(
            "signal traffic",
            Run(new SeirMobility { Mobility = "traffic" }, Rates(1, 2, 3, 4, 5), 0).LeftOut.Values.Single()
        );

    [Fact]
    public void A_compartment_model_ignores_earlier_seasons()
    {
        double[] season = [.. Enumerable.Range(0, 22).Select(week => Math.Exp(0.3 * week))];
        double[] After(double lastSeason) =>
            [
                .. Run(new Sirh1(), Rates([.. Enumerable.Repeat(lastSeason, 5), 1, 1, .. season]), 0)
                    .Forecasts[0]
                    .Prediction.Values,
            ];

        Assert.Equal(After(0), After(900));
    }

    private static Signal Rates(params double[] values) =>
        Make.Signal("rate", SignalUnit.Rate, ("a", Make.WeeksUpTo(Round.Cutoff, values)));

    private static ForecastResult Run(SeriesModel model, Signal signal, params int[] horizons) =>
        new SeriesForecaster(model).Forecast(
            Make.Snapshot(Round, signal),
            Make.Request(signal, horizons),
            Make.Context()
        );

    private sealed record Failing : SeriesModel
    {
        internal override int ValuesNeeded => 2;

        internal override NormalStep[] Predict(History history, int steps) => [new(double.NaN, 1)];
    }
}
