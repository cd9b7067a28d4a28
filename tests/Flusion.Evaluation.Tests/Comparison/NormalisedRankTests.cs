namespace Flusion.Evaluation.Tests.Comparison;

public class NormalisedRankTests
{
    [Fact]
    public void Ties_share_the_better_place_and_an_infinite_loss_comes_last() =>
        Assert.Equal(
            [3 / 8.0, 2 / 8.0, 3 / 8.0, 3 / 8.0],
            NormalisedRank.Mean<double>(
                [
                    [1, 1, 5, double.PositiveInfinity],
                    [4, 3, 2, 1],
                ],
                loss => loss
            )
        );
}
