using System.Globalization;
using System.Text.Json;
using Flusion.IO.Output;

namespace Flusion.IO.Tests;

public class TableWriterTests
{
    private static readonly ResultTable Table = new(
        ["name", "value"],
        [
            ["=1+1", -0.1],
            ["a,b", double.NaN],
            ["-5", double.PositiveInfinity],
        ]
    );

    [Fact]
    public void Csv_is_the_same_in_any_culture_and_a_spreadsheet_runs_none_of_it()
    {
        using var text = new StringWriter(CultureInfo.GetCultureInfo("de-DE"));
        TableWriter.WriteCsv(text, Table);

        Assert.Equal("name,value\n'=1+1,-0.1\n\"a,b\",\n-5,Inf\n", text.ToString());
    }

    [Fact]
    public void Json_keeps_numbers_text_and_missing_cells_apart()
    {
        using var text = new StringWriter();
        TableWriter.WriteJson(text, Table);
        using var json = JsonDocument.Parse(text.ToString());

        Assert.Equal(
            ["-0.1", "null", "\"Inf\""],
            json.RootElement.EnumerateArray().Select(row => row.GetProperty("value").GetRawText())
        );
        Assert.Equal("=1+1", json.RootElement[0].GetProperty("name").GetString());
    }
}
