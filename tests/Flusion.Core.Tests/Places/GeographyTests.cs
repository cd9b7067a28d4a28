namespace Flusion.Core.Tests;

public class GeographyTests
{
    private static readonly Geography Places = new([
        new Location(new("06"), "California") { Abbreviation = "CA" },
        new Location(new("60"), "American Samoa"),
    ]);

    [Theory]
    [InlineData("06")]
    [InlineData("6")]
    [InlineData("ca")]
    [InlineData(" CALIFORNIA ")]
    public void A_place_is_found_by_any_spelling(string spelling) =>
        Assert.Equal("06", Places.Find(spelling).Code.Value);

    [Fact]
    public void An_unknown_place_is_not_guessed() => Assert.Null(Places.Find("600"));
}
