using Flusion.Evaluation;
using Flusion.Pipeline.Ensembles;

namespace Flusion.Pipeline.Tests.Ensembles.Rules;

public class SkillWeightsTests
{
    private static readonly Round Now = Make.WeeklyRound("2024-02-03");

    [Fact]
    public void A_record_of_two_rounds_counts_half()
    {
        var weights = WeightsNow(
            new SkillWeights { Sharpness = 2 },
            [Score(-2, 0, 1), Score(-1, 0, 1)],
            [Score(-2, 0, 4), Score(-1, 0, 4)]
        );

        Assert.Equal(0.8, weights[0], 1e-12);
        Assert.Equal(0.2, weights[1], 1e-12);
    }

    [Theory]
    [InlineData(-1, 1)]
    [InlineData(0, -1)]
    [InlineData(1, 0)]
    public void Nothing_past_the_cut_off_moves_a_weight(int round, int horizon) =>
        Assert.Equal(
            [0.5, 0.5],
            WeightsNow(new SkillWeights(), [Score(round, horizon, 1)], [Score(round, horizon, 100)])
        );

    [Fact]
    public void Rounds_before_the_window_are_forgotten() =>
        Assert.Equal(
            [0.5, 0.5],
            WeightsNow(
                new SkillWeights { Window = 1 },
                [Score(-2, 0, 1), Score(-1, 0, 3)],
                [Score(-2, 0, 9), Score(-1, 0, 3)]
            )
        );

    [Fact]
    public void A_newcomer_lies_between_a_flawless_and_a_poor_model()
    {
        var weights = WeightsNow(new SkillWeights(), [Score(-1, 0, 0)], [], [Score(-1, 0, 5)]);

        Assert.True(weights[0] > weights[1] && weights[1] > weights[2] && weights[2] > 0, string.Join(' ', weights));
    }

    private static double[] WeightsNow(SkillWeights rule, params TaskScore[][] scores) =>
        rule.Weigh(new TrackRecord([.. scores.Select(_ => "model")], scores).KnownIn(Now)).Weights;

    private static TaskScore Score(int round, int horizon, double wis) =>
        new("model", new(Now.EndDate(round), "target", new("A"), horizon, Now.EndDate(round + horizon)), new Outcome(1))
        {
            [Metric.Wis] = wis,
        };
}
