namespace Flusion.Features.Tests;

public class SeasonStartTests
{
    [Theory]
    [InlineData(20, 1, 208, 31)]
    [InlineData(200, 1, 208, 2)]
    [InlineData(280, 1, 208, 14)]
    [InlineData(200, 2, 208, 31)]
    [InlineData(200, 1, 40, 31)]
    public void Seasons_start_half_a_year_from_a_yearly_peak_and_otherwise_where_the_calendar_says(
        int peakDay,
        int wavesPerYear,
        int weeks,
        int firstWeek
    )
    {
        var values = Make.WeeksUpTo(Make.Date("2024-01-06"), new double[weeks])
            .Map((date, _) => Math.Cos(Math.Tau * wavesPerYear * (date.DayOfYear - peakDay) / 365.25));
        var series = new StandardisedSeries(
            "signal",
            new Location(new("A"), "A"),
            values,
            new Standardisation(1, 0, 1, 1)
        );

        Assert.Equal(firstWeek, SeasonStart.Find([series], EpiCalendar.Mmwr).FirstWeekOfSeason);
    }
}
