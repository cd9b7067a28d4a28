using System.Text;
using Flusion.IO.Text;

namespace Flusion.IO.Tests.Text;

public class TextDecoderTests
{
    private const string Sample = "date,place\n2024-01-06,Forlì – €\n";

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public void The_usual_encodings_need_no_option(string name, bool isMarked)
    {
        var encoding = TextDecoder.FindEncoding(name);
        Assert.Equal(Sample, Decode([.. isMarked ? encoding.Preamble : [], .. encoding.GetBytes(Sample)]));
    }

    [Fact]
    public void A_file_may_mix_utf8_and_windows_1252() => Assert.Equal("é è", Decode([0xC3, 0xA9, 0x20, 0xE8]));

    [Fact]
    public void Another_code_page_can_be_named() => Assert.Equal("Łódź", Decode([0xA3, 0xF3, 0x64, 0x9F], "cp1250"));

    [Fact]
    public void A_binary_file_is_refused() =>
        Assert.Contains(
            "not a text file",
            Assert.Throws<InputException>(() => Decode([0x89, 0x50, 0, 0, 1, 2, 3, 4])).Message,
            StringComparison.Ordinal
        );

    private static string Decode(byte[] bytes, string codePage = null) =>
        Encoding.UTF8.GetString(TextDecoder.ToUtf8(bytes, "t.csv", codePage));
}
