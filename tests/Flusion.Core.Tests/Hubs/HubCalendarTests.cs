namespace Flusion.Core.Tests;

public class HubCalendarTests
{
    [Fact]
    public void A_release_serves_the_next_Saturday_in_FluSight_and_its_own_week_in_Influcast()
    {
        Assert.Equal(
            new Round(Make.Date("2024-01-06"), Make.Date("2023-12-30")),
            HubCalendar.FluSight.RoundServedBy(Make.Date("2023-12-30"))
        );
        Assert.Equal(
            new Round(Make.Date("2023-11-19"), Make.Date("2023-11-19")),
            HubCalendar.Influcast.RoundServedBy(Make.Date("2023-11-19"))
        );
    }

    [Fact]
    public void A_daily_release_serves_the_round_of_its_last_whole_week() =>
        Assert.Equal(Make.Date("2023-12-30"), HubCalendar.FluSight.RoundServedBy(Make.Date("2024-01-02")).Cutoff);

    [Fact]
    public void A_date_that_ends_no_week_is_refused_with_the_next_that_does() =>
        Assert.Contains(
            "2024-01-06",
            Assert.Throws<InputException>(() => HubCalendar.FluSight.RoundOn(Make.Date("2024-01-03"))).WayOut
        );

    [Theory]
    [InlineData("2023_46", "2023-11-19")]
    [InlineData("2024_5", "2024-02-04")]
    [InlineData("2020-W53", "2021-01-03")]
    [InlineData("2024-01-07", "2024-01-07")]
    public void Round_names_stand_for_the_last_day_of_their_week(string name, string date) =>
        Assert.Equal(Make.Date(date), HubCalendar.Influcast.ParseDate(name, "--date"));

    [Theory]
    [InlineData("06/01/2024")]
    [InlineData("2024_53")]
    [InlineData("9999-12-31")]
    public void Other_text_is_refused(string text) =>
        Assert.Throws<InputException>(() => HubCalendar.FluSight.ParseDate(text, "--date"));

    [Fact]
    public void A_range_holds_the_rounds_between_its_ends() =>
        Assert.Equal(
            ["2024-01-06", "2024-01-13"],
            HubCalendar
                .FluSight.Rounds(Make.Date("2024-01-01"), Make.Date("2024-01-19"))
                .Select(round => round.ReferenceDate.Iso())
        );

    [Fact]
    public void A_round_may_be_named_after_its_deadline_ten_days_after_horizon_zero()
    {
        var calendar = new HubCalendar(EpiCalendar.Iso, CutoffWeeks: 0) { HubDateOffset = 10, DeadlineDays = 0 };

        var round = calendar.RoundServedBy(Make.Date("2024-10-13"));

        Assert.Equal(Make.Date("2024-10-23"), round.HubDate);
        Assert.Equal(round.HubDate, round.Deadline);
        Assert.Equal(Make.Date("2024-10-20"), round.EndDate(1));
        Assert.Equal([round], calendar.Rounds(Make.Date("2024-10-17"), Make.Date("2024-10-29")));
        Assert.Contains("Wednesday", Assert.Throws<InputException>(() => calendar.RoundOn(round.Cutoff)).Problem);
    }

    [Fact]
    public void A_round_equals_one_that_a_user_makes_from_its_dates()
    {
        var date = Make.Date("2024-01-06");

        var round = (HubCalendar.FluSight with { DeadlineDays = -3 }).RoundOn(date);

        Assert.Equal(new Round(date, date.AddDays(-7)), round);
    }
}
