namespace Flusion.Core.Tests.Messages;

public class QuantityTests
{
    [Theory]
    [InlineData(SignalUnit.Count, false, 1_065, "1,065", "1,065")]
    [InlineData(SignalUnit.Count, false, 6.5, "7", "7")]
    [InlineData(SignalUnit.Count, false, 0, "0", "0")]
    [InlineData(SignalUnit.Rate, false, 12.3456, "12.35", "12.3")]
    [InlineData(SignalUnit.Rate, false, 12.35, "12.35", "12.4")]
    [InlineData(SignalUnit.Rate, false, 0.030_49, "0.03049", "0.0305")]
    [InlineData(SignalUnit.Rate, true, 5.2711, "5.271%", "5.27%")]
    [InlineData(SignalUnit.Proportion, false, 0.052_711, "5.271%", "5.27%")]
    public void An_estimate_has_fewer_decimals_than_a_report_and_a_percentage_keeps_its_sign(
        SignalUnit unit,
        bool isPercentage,
        double value,
        string exact,
        string about
    )
    {
        var quantity = new Quantity("Name", unit, Period.Week) { IsPercentage = isPercentage };

        Assert.Equal((exact, about), (quantity.Exact(value).ToString(), quantity.About(value).ToString()));
    }
}
