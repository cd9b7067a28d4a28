using Flusion.Studies.Curves;
using static Flusion.Studies.Tests.Curves.Curve;

namespace Flusion.Studies.Tests.Curves;

public class PeakTests
{
    [Theory]
    [InlineData(9.0, 3.0, new[] { 1.0, 4, 9, 2 })]
    [InlineData(9.0, 2.0, new[] { 1.0, 9, 3, 9 })]
    [InlineData(9.0, 4.0, new[] { 1.0, 8, 3, 9, 2 })]
    [InlineData(4.0, 3.0, new[] { 1, Gap, 4, Gap, 2 })]
    [InlineData(null, null, new[] { 0.0, 0, 0 })]
    public void The_peak_is_the_first_of_the_highest_values(double? value, double? week, double[] values)
    {
        Assert.Equal(value, new PeakValue().Of(Of(values))?.Value);
        Assert.Equal(week, new PeakTime().Of(Of(values))?.Value);
    }
}
