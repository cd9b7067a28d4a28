namespace Flusion.Evaluation.Tests.Comparison;

public class StandardisedRankTests
{
    [Fact]
    public void The_best_gets_one_ties_share_and_a_lone_model_gets_none()
    {
        var ranks = StandardisedRank.Of([
            [1, 5, 2],
            [2, 5, double.NaN],
            [3, 9, double.NaN],
        ]);
        Assert.Equal(
            [
                [1, 0.75, double.NaN],
                [0.5, 0.75, double.NaN],
                [0, 0, double.NaN],
            ],
            ranks
        );
    }
}
