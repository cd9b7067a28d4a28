using System.Globalization;
using System.Text;
using CsCheck;
using Flusion.IO.Text;

namespace Flusion.IO.Tests.Text;

public class NumberSpellingTests
{
    [Fact]
    public void The_quick_parser_gives_the_same_bits_as_the_frameworks() =>
        Gen.Select(Gen.Double[0, 1], Gen.Int[-3, 12], Gen.Int[0, 17])
            .ForAll(
                (digits, power, decimals) =>
                {
                    var text = (digits * Math.Pow(10, power)).Text($"F{decimals}");
                    Assert.True(NumberSpelling.TryParsePlain(Encoding.ASCII.GetBytes(text), out var value));
                    Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), value);
                },
                count: 5000
            );

    [Theory]
    [InlineData("1,234,567.5", 1234567.5, null)]
    [InlineData("1.234.567,5", null, 1234567.5)]
    [InlineData("1 234,5", null, 1234.5)]
    [InlineData("1'234.5", 1234.5, null)]
    [InlineData("12,34,567", 1234567.0, null)]
    [InlineData("-1,234", -1234.0, -1.234)]
    [InlineData("0,123", null, 0.123)]
    [InlineData("1,5E+03", null, 1500.0)]
    [InlineData("1,23,4", null, null)]
    [InlineData("12 5", null, null)]
    [InlineData("1e999", null, null)]
    public void A_mark_groups_thousands_only_in_threes(string text, double? withPoint, double? withComma) =>
        Assert.Equal(
            (withPoint, withComma),
            (NumberSpelling.Parse(text, DecimalMark.Point), NumberSpelling.Parse(text, DecimalMark.Comma))
        );
}
