using CsCheck;

namespace Flusion.Evaluation.Tests.Comparison;

public class RelativeSkillTests
{
    private const double None = double.NaN;

    [Fact]
    public void A_single_model_has_a_skill_of_one() =>
        Assert.Equal(
            [1.0],
            RelativeSkill.Of([
                [3, 4],
            ])
        );

    [Fact]
    public void Pairs_without_a_shared_task_are_skipped_and_each_model_meets_itself() =>
        Assert.Equal(
            [2, Math.Cbrt(0.25 * 3), Math.Sqrt(1 / 3.0)],
            RelativeSkill.Of([
                [4, None],
                [1, 6],
                [None, 2],
            ]),
            (left, right) => Math.Abs(left - right) < 1e-12
        );

    [Fact]
    public void A_model_that_meets_no_other_has_no_skill() =>
        Assert.Equal(
            [None, None],
            RelativeSkill.Of([
                [4, None],
                [None, 2],
            ])
        );

    [Fact]
    public void Two_perfect_models_are_equal() =>
        Assert.Equal(
            [1.0, 1.0],
            RelativeSkill.Of([
                [0],
                [0],
            ])
        );

    [Fact]
    public void On_the_same_tasks_it_is_the_ratio_of_mean_scores() =>
        Gen.Double[0.1, 100]
            .Array[5]
            .Array[2, 6]
            .ForAll(losses =>
            {
                var skills = RelativeSkill.Of(losses);
                Assert.Equal(losses[0].Sum() / losses[1].Sum(), skills[0] / skills[1], 1e-9);
            });
}
