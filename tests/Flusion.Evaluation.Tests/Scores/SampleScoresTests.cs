using CsCheck;

namespace Flusion.Evaluation.Tests.Scores;

public class SampleScoresTests
{
    [Fact]
    public void Crps_equals_its_definition_by_all_pairs() =>
        Gen.Select(Given.AnyObserved.Array[1, 30], Given.AnyObserved)
            .ForAll(
                (draws, observed) =>
                {
                    var plain =
                        draws.Average(draw => Math.Abs(draw - observed))
                        - (draws.Average(first => draws.Average(second => Math.Abs(first - second))) / 2);
                    Assert.Equal(plain, SampleScores.Crps([.. draws.Order()], observed), 1e-10);
                }
            );

    [Fact]
    public void Draws_equal_to_the_observation_carry_no_bias() =>
        Assert.Equal(0.25, SampleScores.Bias([1, 2, 3, 4], 2));
}
