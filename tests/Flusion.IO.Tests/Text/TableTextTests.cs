using System.Text;
using Flusion.IO.Text;

namespace Flusion.IO.Tests.Text;

public sealed class TableTextTests : IDisposable
{
    private const string Table = "date,place,value\n2024-01-06,A,1.234\n";
    private const string Row = "2024-01-06 A 1.234";

    private static readonly object[][] Sheet =
    [
        ["Weekly report"],
        [],
        ["date", "place", "value"],
        [Make.Date("2024-01-06"), "A", 1.234],
    ];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Gzip_is_read_in_place_whatever_the_files_name() =>
        Assert.Equal(Row, Read(Packed.Gzip(Encoding.UTF8.GetBytes(Table))));

    [Fact]
    public void The_wanted_table_is_found_in_a_zip_and_no_entry_is_ever_written()
    {
        Assert.Equal(
            Row,
            Read(Packed.Zip(("notes.txt", "Hello"), ("__MACOSX/._t.csv", "\0\0\0\u0001"), ("../t.csv", Table)))
        );
        Assert.Single(Directory.GetFileSystemEntries(folder.Root));
    }

    [Fact]
    public void The_wanted_sheet_is_found_in_a_workbook() =>
        Assert.Equal(
            Row,
            Read(
                Packed.Workbook(
                    (
                        "Notes",
                        [
                            ["Hello"],
                        ]
                    ),
                    ("Data", Sheet)
                )
            )
        );

    [Fact]
    public void Of_two_fitting_sheets_one_must_be_chosen()
    {
        var book = Packed.Workbook(("Old", [Sheet[2]]), ("New", Sheet));

        Assert.Contains("--sheet", Refusal(book), StringComparison.Ordinal);
        Assert.Equal(Row, Read(book, new TextOptions { Sheet = "new" }));
    }

    [Fact]
    public void A_cell_shown_as_a_percentage_keeps_its_value() =>
        Assert.Equal("2024-01-06 A 0.025", Read(Packed.Workbook(("Data", [Sheet[2], ["2024-01-06", "A", 0.025m]]))));

    [Fact]
    public void A_fault_in_a_sheet_is_named_by_its_row() =>
        Assert.Contains(
            "line 5: \"soon\"",
            Refusal(Packed.Workbook(("Data", [.. Sheet, ["soon", "A", 1]]))),
            StringComparison.Ordinal
        );

    [Fact]
    public void A_fault_in_json_is_named_by_the_line_of_its_record() =>
        Assert.Contains(
            "line 4: \"soon\"",
            Refusal(
                "[\n{\"date\": \"2024-01-06\",\n\"place\": \"A\", \"value\": 1},\n{\"date\": \"soon\"}]"u8.ToArray()
            ),
            StringComparison.Ordinal
        );

    [Fact]
    public void A_cut_off_archive_is_never_taken_for_a_short_one()
    {
        var text = Table + string.Concat(Enumerable.Range(0, 20).Select(row => $"2024-01-06,P{row},{row}\n"));
        foreach (var whole in new[] { Packed.Gzip(Encoding.UTF8.GetBytes(text)), Packed.Zip(("t.csv", text)) })
        {
            Assert.All(Enumerable.Range(4, whole.Length - 4), length =>
                Assert.Contains("damaged", Refusal(whole[..length]), StringComparison.Ordinal)
            );
        }
    }

    [Fact]
    public void An_archive_inside_an_archive_is_refused() =>
        Assert.Contains(
            "inside an archive",
            Refusal(Packed.Gzip(Packed.Gzip(Encoding.UTF8.GetBytes(Table)))),
            StringComparison.Ordinal
        );

    private string Refusal(byte[] content) => Assert.Throws<InputException>(() => Read(content)).Message;

    private string Read(byte[] content, TextOptions options = null)
    {
        File.WriteAllBytes(folder.PathTo("t.csv"), content);
        using var table = TableReader.Open(folder.PathTo("t.csv"), options, header => header.Has("value"));
        return TableReaderTests.Rows(table);
    }
}
