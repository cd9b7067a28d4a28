namespace Flusion.Core.Tests;

public class SampleQuantileTests
{
    [Fact]
    public void It_equals_the_type_7_quantile_of_MathNet()
    {
        var random = new Random(1);
        for (var size = 1; size < 30; size++)
        {
            var sample = Enumerable.Range(0, size).Select(_ => random.NextDouble()).ToArray();
            Assert.All([0, 0.01, 0.3, 0.5, 0.95, 1], level =>
                Assert.Equal(
                    MathNet.Numerics.Statistics.Statistics.QuantileCustom(
                        sample,
                        level,
                        MathNet.Numerics.Statistics.QuantileDefinition.R7
                    ),
                    SampleQuantile.Of(sample, level),
                    1e-12
                )
            );
        }
    }
}
