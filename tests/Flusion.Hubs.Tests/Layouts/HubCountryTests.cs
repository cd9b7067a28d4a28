namespace Flusion.Hubs.Tests.Layouts;

public class HubCountryTests
{
    [Theory]
    [InlineData("01 06 48 US", false, "US")]
    [InlineData("01 06 48 US", true, "US")]
    [InlineData("01 06", false, "US")]
    [InlineData("DE MT", false, "US")]
    [InlineData("01 06", true, "Italy")]
    [InlineData("Lazio Veneto", false, "Italy")]
    [InlineData("DE MT", true, "")]
    [InlineData("DE IT FR BE", true, "")]
    [InlineData("Bronx Queens Texas", false, "")]
    public void The_places_tell_the_country(string places, bool hasIsoWeeks, string nation) =>
        Assert.Equal(
            nation,
            HubCountry.Of(places.Split(' '), hasIsoWeeks ? EpiCalendar.Iso : EpiCalendar.Mmwr).Nation?.Name ?? ""
        );
}
