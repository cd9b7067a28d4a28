using Flusion.Evaluation.Tests.Scores;

namespace Flusion.Evaluation.Tests.Comparison;

public class PairwiseComparisonTests
{
    private static readonly ScoreGroup Group = ScoreGroup.Of([
        .. Given.Wis("A", 1, 2, 3, 4, 5, 6),
        .. Given.Wis("B", 2, 4, 6, 8, 10, 12),
        .. Given.Wis("C", 3, 1),
    ])[0];

    [Fact]
    public void Holm_multiplies_by_the_tests_left_and_never_falls() =>
        Assert.Equal([0.75, 0.1875, double.NaN, 0.75], PairwiseComparison.Holm([0.5, 0.0625, double.NaN, 0.375]));

    [Fact]
    public void Each_pair_appears_both_ways_but_counts_as_one_test()
    {
        var pairs = PairwiseComparison.Of(Group, Metric.Wis, PairTest.Wilcoxon, new Seed(1), new Workers(1));
        Assert.Equal(6, pairs.Count);
        Assert.Contains(new PairwiseComparison("A", "B", 6, 0.5, 2 / 64.0, 6 / 64.0), pairs);
        Assert.Contains(new PairwiseComparison("B", "A", 6, 2, 2 / 64.0, 6 / 64.0), pairs);
    }

    [Fact]
    public void Threads_do_not_change_the_permutation_test() =>
        Assert.Equal(
            PairwiseComparison.Of(Group, Metric.Wis, PairTest.Permutation, new Seed(1), new Workers(1)),
            PairwiseComparison.Of(Group, Metric.Wis, PairTest.Permutation, new Seed(1), new Workers(3))
        );
}
