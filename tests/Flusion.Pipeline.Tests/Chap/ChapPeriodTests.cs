using Flusion.Pipeline.Chap;

namespace Flusion.Pipeline.Tests.Chap;

public class ChapPeriodTests
{
    [Theory]
    [InlineData("2024-02", "Month", "2024-02-29")]
    [InlineData("202312", "Month", "2023-12-31")]
    [InlineData("2003-12-29/2004-01-04", "Week", "2004-01-04")]
    [InlineData("2004-W01", "Week", "2004-01-04")]
    [InlineData("2023W1", "Week", "2023-01-08")]
    [InlineData("2020W53", "Week", "2021-01-03")]
    [InlineData("2023-S01", "Week", "2023-01-07")]
    [InlineData("2023SunW01", "Week", "2023-01-07")]
    public void A_label_gives_its_last_day(string label, string period, string end) =>
        Assert.Equal(new ChapPeriod(Enum.Parse<Period>(period), Make.Date(end)), ChapPeriod.Parse(label));

    [Theory]
    [InlineData("2023")]
    [InlineData("2023-13")]
    [InlineData("2023-W53")]
    [InlineData("2023-01-08")]
    [InlineData("2023-01-01/2023-01-31")]
    [InlineData("")]
    public void Any_other_label_is_no_period(string label) => Assert.Null(ChapPeriod.Parse(label));
}
