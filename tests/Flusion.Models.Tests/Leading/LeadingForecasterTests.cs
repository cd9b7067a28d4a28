using Flusion.Features;
using Flusion.Models.Baselines;
using Flusion.Models.Leading;
using MathNet.Numerics.Distributions;

namespace Flusion.Models.Tests.Leading;

public class LeadingForecasterTests
{
    private const int Weeks = 120;

    private static readonly Round Round = Make.WeeklyRound("2024-01-06");
    private static readonly IForecaster Flat = new FlatBaseline(new FlatBaselineOptions { Simulations = 200 });

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(6)]
    public void The_lead_is_found_and_the_forecast_follows_the_signal(int lead)
    {
        var walk = Walk(seed: lead);

        var result = Forecast(walk, Signal("calls", walk[lead..(Weeks + lead)]));

        var trial = Assert.Single(result.Attachments.OfType<SignalVerdict>()).Trial;
        Assert.Equal(lead, trial.Regression.Lead);
        Assert.InRange(Median(result, step: 1) / walk[Weeks], 0.93, 1.07);
        Assert.InRange(trial.Narrowing[1], 0, 0.4);
    }

    [Fact]
    public void A_signal_that_is_newer_than_the_values_is_used_up_to_its_end()
    {
        var walk = Walk(seed: 4);
        var twoWeeksNewer = Make.WeeksUpTo(Round.EndDate(1), walk[..(Weeks + 2)]);

        var result = Forecast(walk, Make.Signal("tests", SignalUnit.Rate, ("A", twoWeeksNewer)));

        Assert.Equal("signal-moves-with", Verdicts(result).Single());
        Assert.InRange(Median(result, step: 2) / walk[Weeks + 1], 0.93, 1.07);
    }

    [Fact]
    public void Among_ten_columns_of_noise_only_the_true_signal_is_used()
    {
        var walk = Walk(seed: 5);
        var noise = Enumerable.Range(10, 10).Select(seed => Signal($"noise{seed}", Walk(seed)[..Weeks])).ToArray();

        var withSignal = Forecast(walk, [.. noise, Signal("calls", walk[2..(Weeks + 2)])]);
        var withNoise = Forecast(walk, noise);

        Assert.Equal(["signal-leads", .. Enumerable.Repeat("signal-unused", 10)], Verdicts(withSignal));
        Assert.Equal(ValuesOf(Forecast(walk)), ValuesOf(withNoise));
    }

    [Fact]
    public void A_signal_with_negative_values_and_gaps_is_used_too()
    {
        var walk = Walk(seed: 6);
        var anomalies = walk[2..(Weeks + 2)]
            .Select((value, week) => week % 17 == 3 ? double.NaN : Math.Log(value / 5000));

        var result = Forecast(walk, Signal("anomaly", [.. anomalies]));

        Assert.Equal("signal-leads", Verdicts(result).Single());
    }

    [Fact]
    public void A_short_signal_is_said_to_be_untried()
    {
        var walk = Walk(seed: 7);

        var result = Forecast(walk, Signal("calls", walk[(Weeks - 10)..(Weeks + 2)]));

        Assert.Equal("signal-untried", Verdicts(result).Single());
        Assert.Equal(ValuesOf(Forecast(walk)), ValuesOf(result));
    }

    /// <summary>Counts whose logarithm wanders, so that their own past says nothing about the next change.</summary>
    private static double[] Walk(int seed)
    {
        var random = new Seed((ulong)seed).CreateRandom();
        var level = 0.0;
        return
        [
            .. Enumerable
                .Range(0, Weeks + 10)
                .Select(_ => Math.Round(5000 * Math.Exp(level = (0.97 * level) + Normal.Sample(random, 0, 0.2)))),
        ];
    }

    private static Signal Signal(string name, double[] values) =>
        Make.Signal(name, SignalUnit.Count, ("A", Make.WeeksUpTo(Round.Cutoff, values)));

    private static ForecastResult Forecast(double[] walk, params Signal[] leading)
    {
        var cases = Signal("cases", walk[..Weeks]);
        var snapshot = Make.Snapshot(Round, cases) with
        {
            Leading = new Dictionary<string, IReadOnlyList<Signal>> { ["cases"] = leading },
        };
        return new LeadingForecaster(Flat, Flat, new FeatureCatalog()).Forecast(
            snapshot,
            Make.Request(cases, 0, 1, 2),
            Make.Context()
        );
    }

    private static IEnumerable<string> Verdicts(ForecastResult result) =>
        result.Attachments.OfType<SignalVerdict>().Select(verdict => verdict.Describe("cases", Period.Week).Code);

    private static double Median(ForecastResult result, int step) =>
        ((QuantilePrediction)result.Forecasts[step - 1].Prediction).At(0.5);

    private static List<double> ValuesOf(ForecastResult result) =>
        [.. result.Forecasts.SelectMany(forecast => forecast.Prediction.Values)];
}
