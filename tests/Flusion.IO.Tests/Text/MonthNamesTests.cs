using Flusion.IO.Text;

namespace Flusion.IO.Tests.Text;

public class MonthNamesTests
{
    [Theory]
    [InlineData("6. März 2024", "2024-03-06")]
    [InlineData("1er août 2024", "2024-08-01")]
    [InlineData("6 de diciembre de 2024", "2024-12-06")]
    [InlineData("06-out-24", "2024-10-06")]
    [InlineData("6 jui 2024", null)]
    public void Dates_may_name_their_month_in_other_languages(string text, string? date) =>
        Assert.Equal(date, DateSpelling.Parse(text, DateOrder.DayFirst)?.Iso());
}
