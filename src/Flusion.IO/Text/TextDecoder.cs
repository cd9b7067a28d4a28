using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Flusion.IO.Text;

/// <summary>Turns text as people save it into UTF-8 without a byte-order mark.</summary>
internal static class TextDecoder
{
    public const string EncodingAdvice = "Give a name such as utf-8, windows-1250, iso-8859-15 or shift_jis.";

    private const int SampleBytes = 1024;

    // UTF-32 comes first, since its little-endian mark starts with that of UTF-16.
    private static readonly Encoding[] Marked =
    [
        Encoding.UTF32,
        new UTF32Encoding(true, true),
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
    ];

    public static string ReadText(string path, int limit = InputLimits.FileBytes)
    {
        using var file = FileBytes.Read(path, limit);
        return Encoding.UTF8.GetString(ToUtf8(file.Content, path));
    }

    /// <summary>Valid UTF-8 is returned in place.</summary>
    /// <param name="bytes">The content of a file.</param>
    /// <param name="name">The file, for messages.</param>
    /// <param name="codePage">The encoding of text that is not Unicode; Windows-1252 if null.</param>
    public static ArraySegment<byte> ToUtf8(ArraySegment<byte> bytes, string name, string? codePage = null)
    {
        var where = new SourceLine(name);
        if (Array.Find(Marked, encoding => bytes.AsSpan().StartsWith(encoding.Preamble)) is { } marked)
        {
            return Transcode(bytes[marked.Preamble.Length..], marked, where);
        }

        while (bytes.AsSpan().StartsWith(Encoding.UTF8.Preamble))
        {
            bytes = bytes[Encoding.UTF8.Preamble.Length..];
        }

        var sample = bytes.AsSpan(0, Math.Min(bytes.Count, SampleBytes));
        if (UnmarkedUtf16(sample) is { } utf16)
        {
            return Transcode(bytes, utf16, where);
        }

        if (IsBinary(sample))
        {
            throw new InputException(new Message("not-text").At(where));
        }

        if (Utf8.IsValid(bytes))
        {
            return bytes;
        }

        return codePage is null
            ? FromWindows1252(bytes, where)
            : Transcode(
                bytes,
                FindEncoding(codePage)
                    ?? throw new InputException(new Message("unknown-encoding", ("name", CellText.Shown(codePage)))),
                where
            );
    }

    /// <summary>
    /// Without the lines of backticks around text that was copied from a web page. The other lines keep their numbers.
    /// </summary>
    public static ArraySegment<byte> Unfenced(ArraySegment<byte> utf8)
    {
        var start = utf8.AsSpan().IndexOfAny("\r\n"u8);
        var end = utf8.AsSpan().TrimEnd(" \r\n"u8).Length - "```".Length;
        return utf8.AsSpan().StartsWith("```"u8) && start > 0 && end > start && utf8.AsSpan(end).StartsWith("```"u8)
            ? utf8[start..end]
            : utf8;
    }

    public static Encoding? FindEncoding(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return
                name.StartsWith("cp", StringComparison.OrdinalIgnoreCase)
                && int.TryParse(name.AsSpan(2), out var number)
                ? Encoding.GetEncoding(number)
                : Encoding.GetEncoding(name);
        }
        catch (Exception failure) when (failure is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    private static byte[] Transcode(ArraySegment<byte> bytes, Encoding from, SourceLine where) =>
        FileBytes.Unpack(() => Encoding.CreateTranscodingStream(FileBytes.StreamOf(bytes), from, Encoding.UTF8), where);

    // In UTF-16, every second byte of digits and Latin letters is zero.
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> sample)
    {
        Span<int> zeros = [0, 0];
        for (var i = 0; i < sample.Length; i++)
        {
            zeros[i % 2] += sample[i] == 0 ? 1 : 0;
        }

        return Math.Abs(zeros[1] - zeros[0]) <= sample.Length / 3 ? null
            : zeros[1] > zeros[0] ? Encoding.Unicode
            : Encoding.BigEndianUnicode;
    }

    private static bool IsBinary(ReadOnlySpan<byte> sample)
    {
        var controls = 0;
        foreach (var value in sample)
        {
            controls += value is < (byte)'\t' or (> (byte)'\r' and < (byte)' ') ? 1 : 0;
        }

        return controls > 2 + (sample.Length / 20);
    }

    // Sequences that are valid UTF-8 are kept, since a file that two programs have edited can hold both encodings.
    private static byte[] FromWindows1252(ReadOnlySpan<byte> bytes, SourceLine where)
    {
        var codePage = CodePagesEncodingProvider.Instance.GetEncoding(1252) ?? Encoding.Latin1;
        byte[][] letters =
        [
            .. Enumerable.Range(0, 256).Select(value => Encoding.UTF8.GetBytes(codePage.GetString([(byte)value]))),
        ];

        int Convert(ReadOnlySpan<byte> rest, byte[]? target)
        {
            var length = 0;
            while (!rest.IsEmpty)
            {
                var firstNonAscii = rest.IndexOfAnyExceptInRange((byte)0, (byte)0x7F);
                var used = firstNonAscii >= 0 ? firstNonAscii : rest.Length;
                var isValid = used > 0 || Rune.DecodeFromUtf8(rest, out _, out used) == OperationStatus.Done;
                var piece = isValid ? rest[..used] : letters[rest[0]];
                if (target is not null)
                {
                    piece.CopyTo(target.AsSpan(length));
                }

                rest = rest[(isValid ? used : 1)..];
                if ((length += piece.Length) > InputLimits.UnpackedBytes)
                {
                    throw InputLimits.Exceeded(where, Limited.Text, InputLimits.UnpackedBytes);
                }
            }

            return length;
        }

        var utf8 = new byte[Convert(bytes, null)];
        Convert(bytes, utf8);
        return utf8;
    }
}
