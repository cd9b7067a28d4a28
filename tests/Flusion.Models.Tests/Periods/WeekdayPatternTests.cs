using Flusion.Models.Periods;

namespace Flusion.Models.Tests.Periods;

public class WeekdayPatternTests
{
    [Fact]
    public void A_missing_day_does_not_lower_the_level()
    {
        var sunday = new DateOnly(2024, 1, 7);
        double[] values = [.. Enumerable.Range(0, 70).Select(day => day % 7 == 0 ? 100.0 : 800)];
        values[^1] = double.NaN;
        var series = new TimeSeries(sunday, 1, values);

        var pattern = new WeekdayPattern([series], areCounts: true);

        Assert.InRange(pattern.FactorOn(sunday), 1 / 7.0, 0.25);
        Assert.Equal(700, pattern.LevelUpTo(series, 69, 7), 10.0);
    }
}
