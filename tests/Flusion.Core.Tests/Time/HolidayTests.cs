namespace Flusion.Core.Tests;

public class HolidayTests
{
    [Theory]
    [InlineData("2024-12-14", -2)]
    [InlineData("2024-12-28", 0)]
    [InlineData("2025-01-11", 2)]
    [InlineData("2022-12-24", -1)]
    [InlineData("2022-12-31", 0)]
    public void Weeks_count_from_the_week_that_holds_the_day(string week, int expected) =>
        Assert.Equal(expected, new Holiday { Month = 12, Day = 25 }.WeeksFrom(Make.Date(week), EpiCalendar.Mmwr));

    [Fact]
    public void A_holiday_after_New_Year_belongs_to_the_season_that_began_before_it() =>
        Assert.Equal(
            Make.Date("2025-01-06"),
            new Holiday { Month = 1, Day = 6 }.DateIn(new Season(2024), EpiCalendar.Iso)
        );

    [Theory]
    [InlineData(2018, "2018-11-22")]
    [InlineData(2024, "2024-11-28")]
    public void The_fourth_Thursday_is_the_first_from_the_22nd(int year, string date) =>
        Assert.Equal(
            Make.Date(date),
            new Holiday
            {
                Month = 11,
                Day = 22,
                Weekday = DayOfWeek.Thursday,
            }.DateIn(new Season(year), EpiCalendar.Mmwr)
        );
}
