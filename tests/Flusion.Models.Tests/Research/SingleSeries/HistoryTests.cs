using Flusion.Models.Research.SingleSeries;

namespace Flusion.Models.Tests.Research.SingleSeries;

public class HistoryTests
{
    [Fact]
    public void Resampling_bridges_gaps_and_holds_both_ends()
    {
        var everyOtherDay = new TimeSeries(Make.Date("2024-01-02"), 2, [10, double.NaN, 30]);

        Assert.Equal([10, 10, 15, 20, 25, 30, 30], History.Resample(everyOtherDay, Make.Date("2024-01-01"), 1, 7));
    }
}
