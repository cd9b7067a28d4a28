namespace Flusion.Core.Tests.Time;

public class TimeStepTests
{
    [Fact]
    public void Months_end_on_their_true_last_days()
    {
        var series = new TimeSeries(new DateOnly(2023, 11, 30), Period.Month, [1, 2, 3, 4, 5]);

        Assert.Equal(
            ["2023-11-30", "2023-12-31", "2024-01-31", "2024-02-29", "2024-03-31"],
            series.Observed().Select(row => row.Date.Iso())
        );
        Assert.Equal(4, series[new DateOnly(2024, 2, 29)]);
        Assert.Equal(double.NaN, series[new DateOnly(2024, 2, 28)]);
    }

    [Theory]
    [InlineData("Day")]
    [InlineData("Week")]
    [InlineData("Month")]
    public void Every_day_lies_in_the_step_that_Between_names(string period)
    {
        TimeStep step = Enum.Parse<Period>(period);
        var end = new DateOnly(2024, 2, 29);
        for (var day = end.AddDays(-800); day < end.AddDays(800); day = day.AddDays(1))
        {
            var steps = step.Between(end, day);

            Assert.InRange(day, step.Add(end, steps), step.Add(end, steps + 1).AddDays(-1));
        }
    }
}
