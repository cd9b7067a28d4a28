using System.IO.Compression;
using Flusion.IO.Text;
using Flusion.IO.UserTables;

namespace Flusion.IO.Tests.Text;

public class WorkbookTests
{
    [Theory]
    [InlineData("true")]
    [InlineData("1")]
    public void Days_may_be_counted_from_1904(string flag) =>
        Assert.Equal(
            "2028-01-21",
            Read("<sheets>", $"<workbookPr date1904=\"{flag}\"/><sheets>").Timeline.Ends[^1].Iso()
        );

    [Theory]
    [InlineData("0.0%", 50)]
    [InlineData("0.0%;-0.0%", 50)]
    [InlineData("0.0\\%", 0.5)]
    [InlineData("0.0&quot; %&quot;", 0.5)]
    public void A_format_may_only_print_the_percent_sign(string format, double value)
    {
        var formats = $"<numFmts><numFmt numFmtId=\"10\" formatCode=\"{format}\"/></numFmts><cellXfs>";

        var series = Read("<cellXfs>", formats).Series.Single();

        Assert.Equal(value, series.Values[0]);
        Assert.True(series.IsPercentage);
    }

    [Fact]
    public void Hidden_rows_are_read_with_a_warning()
    {
        var table = Read("<row r=\"3\">", "<row r=\"3\" hidden=\"1\">");

        Assert.Equal([50, 25, 40], table.Series.Single().Values);
        Assert.Equal(3, Assert.Single(table.Reading.Warnings).Where?.Line);
    }

    /// <summary>Reads a small workbook, in whose XML one text is replaced.</summary>
    private static UserTable Read(string text, string replacement)
    {
        var first = new DateOnly(2024, 1, 6);
        object[][] rows =
        [
            ["date", "ili"],
            [first, 0.5m],
            [first.AddDays(7), 0.25m],
            [first.AddDays(14), 0.4m],
        ];
        using var zip = new ZipArchive(new MemoryStream(Packed.Workbook(("Flu", rows))));
        var parts = zip.Entries.Select(entry =>
        {
            using var xml = new StreamReader(entry.Open());
            return (entry.FullName, xml.ReadToEnd().Replace(text, replacement, StringComparison.Ordinal));
        });
        return new UserTableReader(new TableShape(), TextOptions.Default).Read(
            new TableFile("a.xlsx", Packed.Zip(parts))
        );
    }
}
