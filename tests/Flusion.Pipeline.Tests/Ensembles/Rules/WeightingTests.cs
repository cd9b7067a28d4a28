using Flusion.Models.Ensembles;
using Flusion.Pipeline.Ensembles;

namespace Flusion.Pipeline.Tests.Ensembles.Rules;

public class WeightingTests
{
    [Fact]
    public void An_average_shares_out_the_weight_of_a_missing_member() =>
        Assert.Equal(17.5, new Weighting([1, 4, 3]).Combine([Point(10), null, Point(20)], CombineMethod.Mean).At(0.5));

    [Fact]
    public void A_regression_needs_every_member()
    {
        var regression = new Weighting([2, -1], Intercept: 5);

        Assert.Equal(22, regression.Combine([Point(10), Point(3)], CombineMethod.Mean).At(0.5));
        Assert.Null(regression.Combine([Point(10), null], CombineMethod.Mean));
    }

    private static QuantilePrediction Point(double median) => new(new QuantileLevelSet(0.5), [median]);
}
