using System.Text.Json;
using System.Text.Json.Nodes;
using CsCheck;

namespace Flusion.Reports.Tests;

public class PageJsonTests
{
    [Theory]
    [InlineData(0, "0")]
    [InlineData(123.456789, "123.457")]
    [InlineData(-0.000123456789, "-0.000123457")]
    [InlineData(12345678.9, "12345679")]
    [InlineData(double.NaN, "null")]
    [InlineData(double.PositiveInfinity, "null")]
    public void A_number_keeps_six_digits_or_all_before_the_point(double value, string expected) =>
        Assert.Equal(expected, Written(json => json.WriteRoundedValue(value))?.ToJsonString() ?? "null");

    [Fact]
    public void Rounding_changes_no_number_by_more_than_five_in_a_million() =>
        Gen.Select(Gen.Double[-10, 10], Gen.Int[-30, 30])
            .ForAll(parts =>
            {
                var value = parts.Item1 * Math.Pow(10, parts.Item2);
                Assert.InRange(
                    Math.Abs((double)Written(json => json.WriteRoundedValue(value)) - value),
                    0,
                    5.001e-6 * Math.Abs(value)
                );
            });

    [Fact]
    public void A_packed_value_unpacks_to_itself()
    {
        var packed = Written(json => json.WritePackedValue(inner => inner.WriteRoundedValues([1, 2.5, double.NaN])));

        Assert.Equal("[1,2.5,null]", WrittenReport.Unpack(packed).ToJsonString());
    }

    private static JsonNode Written(Action<Utf8JsonWriter> write)
    {
        using var bytes = new MemoryStream();
        using (var json = new Utf8JsonWriter(bytes))
        {
            write(json);
        }

        return JsonNode.Parse(bytes.ToArray());
    }
}
