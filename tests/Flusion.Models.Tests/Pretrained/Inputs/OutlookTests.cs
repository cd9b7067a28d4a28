using Flusion.Models.Pretrained;

namespace Flusion.Models.Tests;

public class OutlookTests
{
    [Theory]
    [InlineData(7)]
    [InlineData(30)]
    public void A_season_that_repeats_exactly_is_foretold_by_each_way_of_reading_earlier_years(int days)
    {
        TimeStep step = days == 7 ? Period.Week : Period.Month;
        var origin = (int)(6.3 * step.PerYear);
        float ValueAt(int index) => (float)(100 * Math.Exp(Math.Sin(Math.Tau * index / step.PerYear)));
        var panel = new SeriesPanel(
            [
                [.. Enumerable.Range(0, origin + 1).Select(ValueAt)],
            ],
            default,
            step,
            false
        );

        var reading = new SeriesReading(isFormat1: false).Read(panel, 0, origin);

        var outlook = reading.Outlook;
        Assert.All(Enumerable.Range(1, panel.MostSteps - 1), ahead =>
        {
            var change = Math.Log(ValueAt(origin + ahead) + reading.Scale.Offset) - reading.Scale.Level;
            var usual = outlook.Usual(ahead) + outlook.Detail(ahead) - outlook.Usual(0) - outlook.Detail(0);
            Assert.Equal(change, usual, 0.03);
            Assert.Equal(change, outlook.Similar(ahead), 0.04);
            Assert.Equal(change, reading.Years.At(ahead, asChange: false).Median, 0.04);
        });
    }

    [Fact]
    public void Hidden_years_say_nothing()
    {
        float[] values = [.. Enumerable.Range(0, 200).Select(week => 10f + (week % 52))];
        var panel = new SeriesPanel([values], default, Period.Week, IsCount: true) { HidesEarlierYears = true };

        var reading = new SeriesReading(isFormat1: false).Read(panel, 0, 199);

        Assert.Equal(float.NaN, reading.Outlook.Usual(10));
        Assert.Equal(float.NaN, reading.Outlook.Similar(10));
        Assert.Equal(0, reading.Years.At(10, asChange: false).Count);
    }
}
