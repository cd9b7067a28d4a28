using System.Globalization;
using CsCheck;
using Flusion.IO.Text;

namespace Flusion.IO.Tests.Text;

public class DateSpellingTests
{
    [Theory]
    [InlineData("yyyy-M-d")]
    [InlineData("yyyy/MM/dd")]
    [InlineData("yyyyMMdd")]
    [InlineData("d.M.yyyy")]
    [InlineData("dd/MM/yy")]
    [InlineData("dd-MMM-yy")]
    [InlineData("ddMMMyyyy")]
    [InlineData("dddd, MMMM d, yyyy")]
    [InlineData("yyyy MMM dd '12:00:00 AM'")]
    [InlineData("yyyy-MM-dd'T00:00:00.000Z'")]
    [InlineData("yyyy-MM-dd' 00:00:00+01:00'")]
    public void Every_date_reads_back(string format) =>
        Gen.Int[0, 36_000]
            .Select(new DateOnly(1970, 1, 1).AddDays)
            .ForAll(date =>
                Assert.Equal(
                    date,
                    DateSpelling.Parse(
                        date.ToDateTime(default).ToString(format, CultureInfo.InvariantCulture),
                        DateOrder.DayFirst
                    )
                )
            );

    [Fact]
    public void A_spreadsheets_serial_number_is_a_date() =>
        Assert.Equal(Make.Date("2024-01-06"), DateSpelling.Parse("45297", DateOrder.DayFirst));

    [Theory]
    [InlineData("2023-02-29")]
    [InlineData("13/13/2024")]
    [InlineData("6 Foo 2024")]
    [InlineData("202401")]
    [InlineData("2024")]
    [InlineData("0024-01-06")]
    public void Other_text_is_no_date(string text) => Assert.False(DateSpelling.IsDate(text));
}
