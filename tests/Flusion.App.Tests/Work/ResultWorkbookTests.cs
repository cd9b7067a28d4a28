using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using Flusion.App.Work;

namespace Flusion.App.Tests.Work;

public class ResultWorkbookTests
{
    /// <summary>Each sheet's cells as another library reads them.</summary>
    internal static Dictionary<string, List<object[]>> Read(Stream file)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var book = ExcelReaderFactory.CreateReader(file, new ExcelReaderConfiguration { LeaveOpen = true });
        var sheets = new Dictionary<string, List<object[]>>();
        do
        {
            var rows = sheets[book.Name] = [];
            while (book.Read())
            {
                rows.Add([.. Enumerable.Range(0, book.FieldCount).Select(book.GetValue)]);
            }
        } while (book.NextResult());

        return sheets;
    }

    [Theory]
    [InlineData("=HYPERLINK(\"x\")")]
    [InlineData("+1")]
    [InlineData("007")]
    [InlineData("2024-01-06")]
    [InlineData("<b>São Tomé & 東京</b>")]
    public void Dates_and_numbers_are_real_and_a_name_stays_text(string name)
    {
        var table = new ResultTable(
            [name, "date", "steps", "gap", "value"],
            [
                [name, new DateOnly(2024, 2, 29), 3, double.NaN, 0.1],
            ]
        );
        using var file = new MemoryStream();

        ResultWorkbook.Write(file, [("forecast.csv", table)]);

        var rows = Read(file)["forecast"];
        Assert.Equal([name, "date", "steps", "gap", "value"], rows[0]);
        Assert.Equal([name, new DateTime(2024, 2, 29), 3.0, null, 0.1], rows[1]);
        using var archive = new ZipArchive(file);
        Assert.DoesNotContain("<f>", new StreamReader(archive.GetEntry("xl/worksheets/sheet1.xml").Open()).ReadToEnd());
    }

    [Fact]
    public void A_table_too_long_for_a_sheet_goes_on_in_the_next()
    {
        var table = ResultTable.Of(Enumerable.Range(1, 5), ("sample", number => number));
        using var file = new MemoryStream();

        ResultWorkbook.Write(file, [("samples.csv", table)], mostRows: 2);

        var sheets = Read(file);
        Assert.Equal(["samples", "samples 2", "samples 3"], sheets.Keys);
        Assert.Equal(
            ["sample", 1.0, 2.0, "sample", 3.0, 4.0, "sample", 5.0],
            sheets.Values.SelectMany(rows => rows).Select(row => row[0])
        );
    }
}
