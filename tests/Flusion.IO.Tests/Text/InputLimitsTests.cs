using System.Buffers.Binary;
using System.Text;
using Flusion.IO.Text;

namespace Flusion.IO.Tests.Text;

public sealed class InputLimitsTests : IDisposable
{
    private const string Header = "date,place,value\n";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_file_that_is_too_large_is_not_read()
    {
        using (var sparse = File.Create(folder.PathTo("t.csv")))
        {
            sparse.SetLength(InputLimits.FileBytes + 1L);
        }

        AssertRefused("500,000,000 bytes");
    }

    [Fact]
    public void Gzip_that_unpacks_to_too_much_is_refused()
    {
        var member = Packed.Gzip(new byte[InputLimits.UnpackedBytes / 100]);
        AssertRefused("unpacked", [.. Enumerable.Repeat(member, 101).SelectMany(bytes => bytes)]);
    }

    [Fact]
    public void A_zip_that_declares_too_much_is_not_unpacked()
    {
        var zip = Packed.Zip(("t.csv", Header));
        BinaryPrimitives.WriteInt32LittleEndian(
            zip.AsSpan(zip.AsSpan().IndexOf("PK\u0001\u0002"u8) + 24),
            InputLimits.UnpackedBytes + 1
        );
        AssertRefused("unpacked", zip);
    }

    [Fact]
    public void A_first_row_past_the_limit_of_a_users_table_is_named() =>
        Assert.Contains(
            "line 2: the line, or a quote that opens on it, has more than the limit",
            UserTables.MadeTable.Refusal($"date,cases\n2024-01-06,{new string('1', 1_000_001)}\n")
        );

    [Theory]
    [InlineData(
        "",
        "x",
        1_000_001,
        "line 1: the line, or a quote that opens on it, has more than the limit of 1,000,000 bytes"
    )]
    [InlineData(Header + "2024-01-06,A,1\n", ",", 3_000_000, "line 3: the line")]
    [InlineData(Header + "2024-01-06,\"", "A\n", 2_000_000, "line 2: the line, or a quote")]
    [InlineData(Header, "\n", 10_000_000, "10,000,000 rows")]
    [InlineData("value", ",x", 2_000, "2,000 columns")]
    [InlineData("", "[", 100, "depth of 64")]
    public void Text_past_a_limit_is_refused(string start, string piece, int times, string message) =>
        AssertRefused(
            message,
            Encoding.UTF8.GetBytes(new StringBuilder().Insert(0, piece, times).Insert(0, start).ToString())
        );

    private void AssertRefused(string message, byte[] content = null)
    {
        if (content is not null)
        {
            File.WriteAllBytes(folder.PathTo("t.csv"), content);
        }

        var refusal = Assert.Throws<InputException>(() =>
        {
            using var table = TableReader.Open(folder.PathTo("t.csv"), null, header => header.Has("value"));
            TableReaderTests.Rows(table);
        });
        Assert.Contains(message, refusal.Message, StringComparison.Ordinal);
    }
}
