namespace Flusion.Features.Tests;

public class WeeksFromHolidayTests
{
    [Fact]
    public void A_feature_about_the_target_week_marks_Christmas_at_horizon_2_only()
    {
        var christmas = new WeeksFromHoliday
        {
            Name = "christmas",
            Holiday = new() { Month = 12, Day = 25 },
        };
        var table = Table.Of("2024-12-14", Table.Noise(6), christmas, christmas with { AtTarget = true });

        Assert.Equal(
            [
                [-3, -2],
                [-3, -1],
                [-3, 0],
                [-3, 1],
            ],
            Enumerable
                .Range(0, 4)
                .Select(horizon =>
                    table.Newest(table.Series[0].Values.StepsTo(Make.WeeklyRound("2024-12-14"), horizon))
                )
        );
    }

    [Fact]
    public void By_day_it_counts_sevenths_up_to_its_limit()
    {
        var christmas = new WeeksFromHoliday
        {
            Name = "christmas",
            Holiday = new() { Month = 12, Day = 25 },
            AtTarget = true,
            ByDay = true,
            Within = 2,
        };
        var table = Table.Of("2024-12-21", Table.Noise(6), christmas);

        Assert.Equal([-4 / 7f, 3 / 7f, 10 / 7f, 2], Enumerable.Range(1, 4).Select(step => table.Newest(step)[0]));
    }
}
