using CsCheck;
using Flusion.Pipeline.Configuration;
using MathNet.Numerics.Distributions;

namespace Flusion.Pipeline.Tests;

/// <summary>What anyone would expect of the default model, whatever its scores.</summary>
public class CommonSenseTests
{
    private static readonly DateOnly Newest = Make.Date("2025-05-31");
    private static readonly IForecaster Default = PipelineConfiguration.Load().Member("flusion");

    [Fact]
    public void Steady_growth_is_not_forecast_to_fall_and_its_continuation_is_within_the_95_percent_range() =>
        Gen.Select(Gen.Double[1.15, 2], Gen.Int[5, 11], Gen.Double[5, 100], Gen.Enum<Period>())
            .ForAll(
                (factor, length, first, period) =>
                {
                    double At(int index) => Math.Round(first * Math.Pow(factor, index));

                    var steps = Forecast(period, 4, Values(length, At));

                    double[] medians = [At(length - 1), .. steps.Select(step => Math.Round(step.At(0.5)))];
                    Assert.Equal(medians.Order(), medians);
                    Assert.All(steps, (step, index) =>
                        Assert.InRange(At(length + index), step.At(0.025), step.At(0.975))
                    );
                },
                count: 40
            );

    [Fact]
    public void A_season_that_has_repeated_comes_again_at_its_time_and_size() =>
        Gen.Select(Gen.Double[4.2, 8], Gen.Double[0.07, 0.15], Gen.OneOf(Period.Week, Period.Month), Gen.Int[1, 1000])
            .ForAll(
                (years, width, period, seed) =>
                {
                    var random = new Random(seed);
                    var perYear = ((TimeStep)period).PerYear;
                    var length = (int)(years * perYear);
                    double At(int index) =>
                        20 + (800 * Math.Exp(-Math.Pow(Math.IEEERemainder(index / perYear, 1) / width, 2) / 2));

                    var steps = Forecast(
                        period,
                        (int)perYear,
                        Values(length, index => Poisson.Sample(random, At(index)))
                    );

                    Assert.All(steps, (step, index) =>
                    {
                        var expected = At(length + index);
                        Assert.InRange(step.At(0.5), (0.7 * expected) - 20, (1.3 * expected) + 20);
                        Assert.InRange(expected, step.At(0.025), step.At(0.975));
                    });
                },
                count: 8
            );

    [Fact]
    public void A_few_values_that_agree_are_a_new_level() =>
        Gen.Select(Gen.OneOf(100.0, 300, 3000), Gen.Int[3, 10], Gen.Int[1, 1000])
            .ForAll(
                (level, weeks, seed) =>
                {
                    var random = new Random(seed);
                    var values = Values(100 + weeks, week => Poisson.Sample(random, week < 100 ? 1000 : level));

                    Assert.All(Forecast(Period.Week, 4, values), step =>
                    {
                        Assert.InRange(step.At(0.5) / level, 1 / 1.5, 1.5);
                        Assert.InRange(level, step.At(0.025), step.At(0.975));
                    });
                },
                count: 10
            );

    [Fact]
    public void A_series_is_not_moved_by_another_that_never_moved_with_it() =>
        Gen.Select(Gen.Int[45, 100], Gen.Int[1, 1000])
            .ForAll(
                (weeks, seed) =>
                {
                    var random = new Random(seed);
                    var steady = Values(weeks, _ => Poisson.Sample(random, 40));
                    var surging = Values(weeks, week =>
                        Poisson.Sample(random, 60 * Math.Pow(1.45, Math.Max(0, week + 8 - weeks)))
                    );

                    var together = Forecast(Period.Week, 4, steady, surging);

                    Assert.All(Forecast(Period.Week, 4, steady), (alone, index) =>
                        Assert.Equal(1, together[index].At(0.5) / alone.At(0.5), 0.15)
                    );
                },
                count: 15
            );

    [Fact]
    public void One_report_a_week_in_a_daily_table_is_expected_on_its_day()
    {
        var random = new Random(1);

        var days = Forecast(Period.Day, 14, Values(140, day => day % 7 == 3 ? Poisson.Sample(random, 350) : 0));

        Assert.All(days, (day, index) =>
            Assert.Equal(index % 7 == 3 ? 350 : 0, day.At(0.5), index % 7 == 3 ? 50 : 0.5)
        );
    }

    [Theory]
    [InlineData(Period.Day, 56)]
    [InlineData(Period.Week, 52)]
    [InlineData(Period.Month, 26)]
    internal void No_far_step_explodes_and_a_share_stays_within_one(Period period, int steps) =>
        Gen.Select(Gen.Int[1, 100], Gen.Double[0, 0.3], Gen.Int[1, 1000])
            .ForAll(
                (length, noise, seed) =>
                {
                    var random = new Random(seed);
                    var shares = Values(length, _ => Math.Min(1, 0.8 * LogNormal.Sample(random, 0, noise)));
                    var counts = Array.ConvertAll(shares, share => Math.Round(100 * share));

                    Assert.All(Forecast(period, steps, SignalUnit.Proportion, shares), step =>
                        Assert.InRange(step.At(0.99), 0, 1)
                    );
                    Assert.All(Forecast(period, steps, counts), step =>
                    {
                        Assert.InRange(step.At(0.5), 0, length < 8 ? 400 : 200);
                        Assert.InRange(step.At(0.975), 0, length < 26 ? 20_400 : 2000);
                    });
                },
                count: 8
            );

    private static double[] Values(int count, Func<int, double> at) => [.. Enumerable.Range(0, count).Select(at)];

    private static List<QuantilePrediction> Forecast(Period period, int steps, params double[][] series) =>
        Forecast(period, steps, SignalUnit.Count, series);

    /// <summary>The steps of the first series.</summary>
    private static List<QuantilePrediction> Forecast(
        TimeStep step,
        int steps,
        SignalUnit unit,
        params double[][] series
    )
    {
        TimeSeries Of(double[] values) => new(step.Add(Newest, 1 - values.Length), step, values);
        var signal = Make.Signal("table", unit, [.. series.Select((values, place) => ($"{place}", Of(values)))]);
        var snapshot = Make.Snapshot(new Round(step.Add(Newest, 1), Newest, step), signal);

        var result = Default.Forecast(snapshot, Make.Request(signal, [.. Enumerable.Range(0, steps)]), Make.Context());

        var first = result.Forecasts.Where(forecast => forecast.Task.Location.Value == "0").ToList();
        Assert.Equal(steps, first.Count);
        return first.ConvertAll(forecast => (QuantilePrediction)forecast.Prediction);
    }
}
