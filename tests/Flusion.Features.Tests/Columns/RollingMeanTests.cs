namespace Flusion.Features.Tests;

public class RollingMeanTests
{
    [Fact]
    public void A_window_follows_the_calendar_and_is_missing_across_a_gap()
    {
        var table = Table.Of(
            "2024-01-06",
            [5, 6, double.NaN, 1, 4],
            new RollingMean { Windows = [2, 3] },
            new CurrentValue { Lags = [2, 3, 9] }
        );
        var values = table.Series[0].Values;

        Assert.Equal(
            [(float)((values[3] + values[4]) / 2), float.NaN, float.NaN, (float)values[1], float.NaN],
            table.Newest()
        );
    }
}
