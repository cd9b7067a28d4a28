namespace Flusion.Evaluation.Tests.Comparison;

public class RivalCountsTests
{
    [Fact]
    public void A_model_is_not_its_own_rival_and_a_missing_loss_counts_for_nothing() =>
        Assert.Equal(new RivalCounts(1, 1, 2), RivalCounts.Among([1, 2, 2, 3, double.NaN, double.PositiveInfinity], 2));

    [Fact]
    public void Losses_within_the_tolerance_are_tied() =>
        Assert.Equal(new RivalCounts(1, 2, 0), RivalCounts.Among([90, 99.5, 100, 100.5], 100, tolerance: 0.01));
}
