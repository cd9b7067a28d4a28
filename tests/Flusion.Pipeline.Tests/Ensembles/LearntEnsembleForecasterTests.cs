using System.Collections.Concurrent;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Ensembles;

namespace Flusion.Pipeline.Tests.Ensembles;

public class LearntEnsembleForecasterTests
{
    private static readonly Round Now = Make.WeeklyRound("2024-02-03");

    /// <summary>It rises by 10 a week to 290, and is 300 at horizon 0.</summary>
    private static readonly Signal Line = Make.Signal(
        "cases",
        SignalUnit.Count,
        ("A", Make.WeeksUpTo(Now.Cutoff, [.. Enumerable.Range(0, 30).Select(week => 10.0 * week)]))
    );

    public static TheoryData<string> Rules => [.. OptionTypes.Choices(typeof(IWeightRule)).Keys];

    [Theory]
    [MemberData(nameof(Rules))]
    public void Every_rule_learns_to_follow_the_member_that_was_right(string name)
    {
        var rule = (IWeightRule)Activator.CreateInstance(OptionTypes.Choices(typeof(IWeightRule))[name]);

        var result = Run(Options(rule), new Extrapolation(10), new Extrapolation(110));

        // Equal weights would give 350.
        Assert.Equal(300, MedianOf(result, horizon: 0), 0.5);
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void Weights_mix_a_low_and_a_high_member_in_the_ratio_that_would_have_been_right() =>
        Assert.Equal(310, MedianOf(Run(Options(new SquaredErrorWeights()), new(0), new(40)), horizon: 1), 1e-6);

    [Fact]
    public void A_member_sees_each_earlier_round_only_up_to_its_own_cut_off()
    {
        var member = new Extrapolation(10);

        Run(Options(new RankWeights()) with { LearningRounds = 3, ByRegime = true }, member, new(0));

        Assert.Equal(
            [-21, -14, -7, 0],
            member.Seen.Select(seen => seen.Round.Cutoff.DayNumber - Now.Cutoff.DayNumber).Order()
        );
        Assert.All(member.Seen, seen =>
            Assert.Equal(seen.Round.Cutoff, seen.Signals["cases"].Series[new("A")].LastObservedDate)
        );
    }

    [Fact]
    public void A_horizon_that_no_earlier_round_has_reached_gets_equal_weights_and_a_warning()
    {
        var result = Run(Options(new WisWeights()) with { LearningRounds = 1 }, new(10), new(110));

        Assert.Equal(300, MedianOf(result, horizon: 0), 0.5);
        Assert.Equal((310 + 510) / 2.0, MedianOf(result, horizon: 1), 1e-9);
        Assert.Contains("equal weights at horizon 1", Assert.Single(result.Warnings));
    }

    [Fact]
    public void Rounds_before_the_series_began_are_passed_over() =>
        Assert.Equal(
            300,
            MedianOf(Run(Options(new WisWeights()) with { LearningRounds = 60 }, new(10), new(110)), 0),
            0.5
        );

    private static EnsembleOptions Options(IWeightRule rule) => new() { Members = ["one", "other"], Learn = rule };

    private static ForecastResult Run(EnsembleOptions options, Extrapolation one, Extrapolation other) =>
        new LearntEnsembleForecaster(options, [("one", one), ("other", other)]).Forecast(
            Make.Snapshot(Now, Line),
            Make.Request(Line, 0, 1),
            Make.Context()
        );

    private static double MedianOf(ForecastResult result, int horizon) =>
        ((QuantilePrediction)result.Forecasts.Single(forecast => forecast.Task.Horizon == horizon).Prediction).At(0.5);

    /// <summary>Continues the newest value with a fixed rise in each week.</summary>
    private sealed class Extrapolation(double rise) : IForecaster
    {
        public ConcurrentBag<Snapshot> Seen { get; } = [];

        public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context)
        {
            Seen.Add(snapshot);
            var place = request.Locations[0];
            var newest = snapshot.Signals[request.Signal].Series[place][snapshot.Round.Cutoff];
            var forecasts = new List<Forecast>();
            foreach (var horizon in request.Horizons)
            {
                var values = request.Levels.Select(level => newest + (rise * (horizon + 1)) + level.Value - 0.5);
                var prediction = new QuantilePrediction(request.Levels, [.. values]);
                forecasts.Add(new Forecast(request.TaskFor(snapshot.Round, place, horizon), prediction));
            }

            return new ForecastResult(forecasts);
        }
    }
}
