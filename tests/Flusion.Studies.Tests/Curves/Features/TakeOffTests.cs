using Flusion.Studies.Curves;
using static Flusion.Studies.Tests.Curves.Curve;

namespace Flusion.Studies.Tests.Curves;

public class TakeOffTests
{
    [Theory]
    [InlineData(6.0, 2.0, new[] { 1.0, 2, 5, 14, 40 })]
    [InlineData(null, null, new[] { 0.0, 5, 10, 15 })]
    [InlineData(10.0, 3.0, new[] { 0, Gap, 10, 20, 30 })]
    [InlineData(7.0, 1.0, new[] { 0, Gap, 14 })]
    [InlineData(6.0, 1.0, new[] { 0.0, 1, 12, 0, 0, 90 })]
    public void The_take_off_is_the_first_two_week_slope_above_the_threshold(
        double? slope,
        double? week,
        double[] values
    )
    {
        var curve = Of(values) with { TakeOffThreshold = 5 };
        Assert.Equal(slope, new TakeOffValue().Of(curve)?.Value);
        Assert.Equal(week, new TakeOffTime().Of(curve)?.Value);
    }

    [Fact]
    public void It_has_occurred_once_the_slope_is_complete() =>
        Assert.Equal(3, new TakeOffTime().Of(Of(1, 2, 5, 14, 40) with { TakeOffThreshold = 5 })?.OccursAt);
}
