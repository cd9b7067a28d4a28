using Flusion.Models.Ensembles;

namespace Flusion.Models.Tests.Ensembles;

public class RegressionBlendTests
{
    [Fact]
    public void It_learns_an_intercept_and_a_negative_weight_and_keeps_levels_in_order()
    {
        static QuantilePrediction Around(double median, double halfWidth) =>
            new(new QuantileLevelSet(0.1, 0.5, 0.9), [median - halfWidth, median, median + halfWidth]);
        var tasks = Enumerable
            .Range(0, 10)
            .Select(x => new PastTask([Around(x, 1), Around(x * x, 1)], 5 + (2 * x) - (x * x)));

        var blended = RegressionBlend.Fit([.. tasks]).Apply([Around(10, 1), Around(3, 6)]);

        Assert.Equal([18, 22, 26], blended.Values.Select(value => Math.Round(value, 6)));
    }
}
