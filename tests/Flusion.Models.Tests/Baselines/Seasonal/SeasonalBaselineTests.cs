using Flusion.Models.Baselines;
using MathNet.Numerics.Distributions;

namespace Flusion.Models.Tests.Baselines;

public class SeasonalBaselineTests
{
    private static readonly Round Round = Make.WeeklyRound("2024-01-06");

    [Fact]
    public void The_median_follows_the_shape_of_past_seasons_and_the_spread_their_severity()
    {
        var forecast = Forecast(History(seasons: 40))[0];
        Assert.Equal(1, forecast.At(0.5) / Shape(Round.ReferenceDate), 0.12);
        Assert.Equal(0.3, Math.Log(forecast.At(0.85) / forecast.At(0.15)) / (2 * Normal.InvCDF(0, 1, 0.85)), 0.08);
    }

    [Fact]
    public void The_current_season_changes_nothing()
    {
        var history = History(seasons: 5);
        var changed = history.Map(
            (date, value) => EpiCalendar.Mmwr.SeasonOf(date).StartYear == 2023 ? 100 * value : value
        );
        Assert.Equal(
            Forecast(history).SelectMany(each => each.Values),
            Forecast(changed).SelectMany(each => each.Values)
        );
    }

    [Fact]
    public void Too_few_seasons_are_a_reason_and_not_a_failure() =>
        Assert.Contains("needs 3 past seasons and has 2", Result(History(seasons: 2)).LeftOut.Values.Single());

    [Fact]
    public void A_history_of_zeros_gives_zeros() =>
        Assert.All(Forecast(History(seasons: 4).Map((_, _) => 0))[0].Values, value => Assert.InRange(value, 0, 1e-6));

    /// <summary>
    /// Whole seasons of one shape, each with its own severity, and the current one up to the cut-off.
    /// </summary>
    internal static TimeSeries History(int seasons)
    {
        var first = EpiCalendar.Mmwr.WeekEnd(new Season(2023 - seasons), 1);
        return new TimeSeries(first, 7, new double[((Round.Cutoff.DayNumber - first.DayNumber) / 7) + 1]).Map(
            (date, _) =>
                Shape(date) * Math.Exp(0.3 * Math.Sqrt(2) * Math.Sin(2.4 * EpiCalendar.Mmwr.SeasonOf(date).StartYear))
        );
    }

    private static double Shape(DateOnly date) =>
        1 + (4 * Math.Exp(-Math.Pow((EpiCalendar.Mmwr.SeasonWeekOf(date) - 26) / 6.0, 2)));

    private static List<QuantilePrediction> Forecast(TimeSeries history) =>
        [.. Result(history).Forecasts.Select(each => (QuantilePrediction)each.Prediction)];

    private static ForecastResult Result(TimeSeries history)
    {
        var signal = Make.Signal("ili", SignalUnit.Rate, ("A", history));
        return new SeasonalBaseline(new SeasonalBaselineOptions()).Forecast(
            Make.Snapshot(Round, signal),
            Make.Request(signal, 0, 1),
            Make.Context()
        );
    }
}
