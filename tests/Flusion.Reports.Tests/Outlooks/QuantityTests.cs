namespace Flusion.Reports.Tests;

public class QuantityTests
{
    [Theory]
    [InlineData(SignalUnit.Count, 38_462, "38,462", "38,500")]
    [InlineData(SignalUnit.Count, 7.4, "7", "7")]
    [InlineData(SignalUnit.Count, 0, "0", "0")]
    [InlineData(SignalUnit.Rate, 12.3456, "12.35", "12.3")]
    [InlineData(SignalUnit.Rate, 0.030_49, "0.03049", "0.03")]
    [InlineData(SignalUnit.Proportion, 0.0527, "5.27%", "5.3%")]
    public void An_estimate_has_fewer_digits_than_a_report(SignalUnit unit, double value, string exact, string about)
    {
        var quantity = new Quantity("t", "Name", unit, ReportPeriod.Week);

        Assert.Equal((exact, about), (quantity.Exact(value), quantity.About(value)));
    }
}
