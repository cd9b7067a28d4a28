namespace Flusion.Core.Tests;

public class WeekSpellingTests
{
    [Theory]
    [InlineData("2024_05", false)]
    [InlineData("2024-W05", false)]
    [InlineData("2024ew5", false)]
    [InlineData("2024-05", true)]
    [InlineData("202405", true)]
    public void A_week_has_several_spellings_and_some_are_those_of_months(string text, bool likeMonth) =>
        Assert.Equal(
            ("2024_05", likeMonth),
            (WeekSpelling.Parse(text)?.RoundName(), WeekSpelling.LooksLikeMonth(text))
        );

    [Theory]
    [InlineData("20245")]
    [InlineData("20240106")]
    [InlineData("2024-01-06")]
    public void A_date_is_no_week(string text) => Assert.Null(WeekSpelling.Parse(text));
}
