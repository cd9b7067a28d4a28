using Flusion.Studies.Curves;
using static Flusion.Studies.Tests.Curves.Curve;

namespace Flusion.Studies.Tests.Curves;

public class SpeedTests
{
    [Theory]
    [InlineData(4.0, new[] { 1.0, 2, 9, 3 })]
    [InlineData(8.0, new[] { 1.0, 9, 3, 9 })]
    [InlineData(3.0, new[] { 1.0, 9, 3, 10 })]
    [InlineData(2.0, new[] { 1, Gap, Gap, 7 })]
    [InlineData(null, new[] { 9.0, 5, 1 })]
    public void Speed_is_the_slope_from_the_first_value_to_the_peak(double? speed, double[] values) =>
        Assert.Equal(speed, new Speed().Of(Of(values))?.Value);
}
