using System.Globalization;

namespace Flusion.Core.Tests;

public class EpiCalendarTests
{
    private static readonly DateOnly[] Days =
    [
        .. Enumerable.Range(0, 40 * 366).Select(day => new DateOnly(1995, 1, 1).AddDays(day)),
    ];

    [Theory]
    [InlineData("2025-12-27", 2025, 52)]
    [InlineData("2026-01-03", 2025, 53)]
    [InlineData("2026-01-10", 2026, 1)]
    [InlineData("2015-01-03", 2014, 53)]
    [InlineData("2015-01-10", 2015, 1)]
    public void Mmwr_weeks_end_on_the_published_Saturdays(string saturday, int year, int week)
    {
        Assert.Equal(new EpiWeek(year, week), EpiCalendar.Mmwr.WeekOf(Make.Date(saturday)));
        Assert.Equal(Make.Date(saturday), EpiCalendar.Mmwr.WeekEnd(new EpiWeek(year, week)));
    }

    [Fact]
    public void Week_53_of_2024_is_refused() =>
        Assert.Contains(
            "1 to 52",
            Assert.Throws<InputException>(() => EpiCalendar.Mmwr.WeekEnd(new EpiWeek(2024, 53))).Message
        );

    [Fact]
    public void Iso_weeks_equal_those_of_the_framework() =>
        Assert.All(Days, day =>
            Assert.Equal(new EpiWeek(ISOWeek.GetYear(day), ISOWeek.GetWeekOfYear(day)), EpiCalendar.Iso.WeekOf(day))
        );

    [Fact]
    public void A_season_and_its_week_lead_back_to_the_same_week() => Assert.All(Days, day =>
        {
            var calendar = EpiCalendar.Mmwr;
            Assert.Equal(calendar.WeekEnd(day), calendar.WeekEnd(calendar.SeasonOf(day), calendar.SeasonWeekOf(day)));
            Assert.InRange(calendar.SeasonWeekOf(day), 1, 53);
        });

    [Fact]
    public void A_season_starts_in_week_31()
    {
        Assert.Equal(
            (new Season(2023), 1),
            (EpiCalendar.Mmwr.SeasonOf(Make.Date("2023-08-05")), EpiCalendar.Mmwr.SeasonWeekOf(Make.Date("2023-08-05")))
        );
        Assert.Equal(Make.Date("2023-07-29"), EpiCalendar.Mmwr.LastDayOf(new Season(2022)));
    }
}
