using CsCheck;

namespace Flusion.Core.Tests;

public class SystematicSampleTests
{
    [Fact]
    public void Each_item_is_taken_within_one_of_its_expected_number() =>
        Gen.Select(Gen.Double[0.001, 5].Array[1, 40], Gen.Int[1, 60], Gen.Double[0, 0.999]).ForAll(AssertShares);

    [Fact]
    public void An_item_without_weight_is_never_taken() =>
        Assert.Equal([1, 1, 3], SystematicSample.Of([0, 1, 0, 1, 0], count: 3, offset: 0));

    private static void AssertShares(double[] weights, int count, double offset)
    {
        var drawn = SystematicSample.Of(weights, count, offset);
        foreach (var (index, weight) in weights.Index())
        {
            Assert.Equal(weight / weights.Sum() * count, drawn.Count(each => each == index), 1 + 1e-9);
        }
    }
}
