using Flusion.Studies.Curves;
using static Flusion.Studies.Tests.Curves.Curve;

namespace Flusion.Studies.Tests.Curves;

public class IntensityTests
{
    [Theory]
    [InlineData(2.0, 3.0, new[] { 1.0, 10, 11, 12, 10 })]
    [InlineData(3.0, 2.0, new[] { 1.0, 20, 3, 15, 15, 2 })]
    [InlineData(2.0, 1.0, new[] { 20, Gap, 20 })]
    [InlineData(null, null, new[] { 1.0, 10, 1 })]
    public void Every_observed_week_above_the_threshold_counts(double? weeks, double? start, double[] values)
    {
        var curve = Of(values) with { IntensityThreshold = 10 };
        Assert.Equal(weeks, new IntensityDuration().Of(curve)?.Value);
        Assert.Equal(start, new IntensityStart().Of(curve)?.Value);
    }
}
