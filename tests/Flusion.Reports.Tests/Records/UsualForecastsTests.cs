using static Flusion.Reports.Tests.SampleTable;

namespace Flusion.Reports.Tests;

public class UsualForecastsTests
{
    [Fact]
    public void It_is_the_same_month_of_the_newest_seven_years()
    {
        // Each value is its own number of months before the newest.
        var series = Series(
            "A",
            Period.Month,
            [.. Enumerable.Range(0, 120).Reverse().Select(months => (double)months)]
        );

        var usual = UsualForecasts.Of(series, Forecast("A", Period.Month, 0, 2, Around(1)).Task, Period.Month);

        Assert.Equal(SampleQuantile.SortAndRead([10, 22, 34, 46, 58, 70, 82], QuantileLevelSet.Standard), usual.Values);
    }

    [Theory]
    [InlineData("Day", 1200, 56)]
    [InlineData("Week", 250, 52)]
    [InlineData("Month", 80, 26)]
    public void No_value_after_the_origin_changes_it(string name, int count, int step)
    {
        var period = Enum.Parse<Period>(name);
        var values = Enumerable.Range(0, count).Select(index => (double)(index % 17)).ToArray();
        var task = Forecast("A", period, -step, step, Around(1)).Task;

        var usual = UsualForecasts.Of(Series("A", period, values), task, period);
        Array.Fill(values, 1e6, count - step, step);

        Assert.Equal(
            usual.Values.ToArray(),
            UsualForecasts.Of(Series("A", period, values), task, period).Values.ToArray()
        );
    }

    [Fact]
    public void One_earlier_year_is_too_few()
    {
        var series = Series("A", Period.Week, [.. Enumerable.Repeat(5.0, 90)]);

        Assert.Null(UsualForecasts.Of(series, Forecast("A", Period.Week, 0, 1, Around(1)).Task, Period.Week));
    }
}
