using System.IO.Compression;
using System.IO.Hashing;

namespace Flusion.IO.Text;

/// <summary>One table as delimited UTF-8 text: a file, an entry of an archive, a sheet of a workbook, or JSON records.</summary>
/// <param name="Name">What messages call it.</param>
/// <param name="Utf8">The text.</param>
internal sealed record TableText(string Name, ArraySegment<byte> Utf8)
{
    /// <summary>The path within a zip archive, if it came from one.</summary>
    public string? Entry { get; init; }

    /// <summary>For text that was converted, the line of the original on which each of its lines starts.</summary>
    public IReadOnlyList<int>? OriginalLines { get; init; }

    /// <summary>Whether a file's name is that of a table, packed or not.</summary>
    public static bool HasTableExtension(string path) => Path.GetExtension(path).ToUpperInvariant()
        is ".CSV" or ".TSV" or ".TAB" or ".TXT" or ".JSON" or ".XLSX" or ".XLSM" or ".XLS" or ".GZ" or ".ZIP";

    /// <summary>Every table in a file. Its first bytes tell what it is, whatever its name.</summary>
    public static IEnumerable<TableText> In(string name, ArraySegment<byte> bytes, TextOptions options) => In(name, bytes, options, isPacked: false);

    private static IEnumerable<TableText> In(string name, ArraySegment<byte> bytes, TextOptions options, bool isPacked)
    {
        switch (bytes.AsSpan())
        {
            case [0x1F, 0x8B, ..]:
                return isPacked ? throw Nested(name) : In(name, Unpacking(name, () => Gunzip(name, bytes)), options, isPacked: true);
            case [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..]:
                return InZip(name, bytes, options, isPacked);
            case [0xD0, 0xCF, 0x11, 0xE0, ..]:
                return Workbook.Sheets(name, bytes, options.Sheet);
            default:
                var utf8 = TextDecoder.Unfenced(TextDecoder.ToUtf8(bytes, name, options.Encoding));
                return [JsonRecords.IsJson(utf8) ? JsonRecords.ToTable(name, utf8) : new TableText(name, utf8)];
        }
    }

    private static byte[] Gunzip(string name, ArraySegment<byte> bytes)
    {
        var content = FileBytes.Unpack(() => new GZipStream(FileBytes.StreamOf(bytes), CompressionMode.Decompress), new SourceLine(name));

        // GZipStream takes a cut-off file for a short one. A whole file ends with the length of its last member.
        const int SmallestFile = 18;
        var lastLength = bytes.Count < SmallestFile ? uint.MaxValue : BitConverter.ToUInt32(bytes[^4..]);
        var hasSeveralMembers = bytes.AsSpan(1).IndexOf((ReadOnlySpan<byte>)[0x1F, 0x8B, 0x08]) >= 0;
        return lastLength == content.Length || (hasSeveralMembers && lastLength < content.Length)
            ? content
            : throw new InvalidDataException("It ends too early.");
    }

    private static IEnumerable<TableText> InZip(string name, ArraySegment<byte> bytes, TextOptions options, bool isPacked)
    {
        using var zip = Unpacking(name, () => new ZipArchive(FileBytes.StreamOf(bytes)));
        var entries = Unpacking(name, () => zip.Entries);
        if (entries.Count > InputLimits.ArchiveEntries)
        {
            throw InputLimits.Exceeded(new SourceLine(name), "the archive has", InputLimits.ArchiveEntries, "entries");
        }

        if (entries.Sum(entry => (double)(ulong)entry.Length) > InputLimits.UnpackedBytes)
        {
            throw InputLimits.Exceeded(new SourceLine(name), "unpacked, the file has", InputLimits.UnpackedBytes, "bytes");
        }

        var tables = entries.Any(entry => entry.FullName.StartsWith("xl/workbook.", StringComparison.OrdinalIgnoreCase))
            ? Workbook.Sheets(name, bytes, options.Sheet)
            : isPacked ? throw Nested(name) : entries.Where(IsTable).OrderBy(entry => entry.FullName, StringComparer.Ordinal).SelectMany(InEntry);
        foreach (var table in tables)
        {
            yield return table;
        }

        // An entry is only ever read into memory, so its name cannot lead anywhere.
        IEnumerable<TableText> InEntry(ZipArchiveEntry entry) =>
            In($"{name}, entry {CellText.Shown(entry.FullName)}", Unpacking(name, () => Extract(entry)), options, isPacked: true)
                .Select(table => table with { Entry = entry.FullName });
    }

    private static bool IsTable(ZipArchiveEntry entry) => HasTableExtension(entry.Name) && !entry.Name.StartsWith('.');

    private static byte[] Extract(ZipArchiveEntry entry)
    {
        using var stream = entry.Open();
        var content = new byte[entry.Length];
        stream.ReadExactly(content);
        return Crc32.HashToUInt32(content) == entry.Crc32 ? content : throw new InvalidDataException("A checksum is wrong.");
    }

    private static T Unpacking<T>(string name, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception failure) when (failure is InvalidDataException or IOException or NotSupportedException or ArgumentException)
        {
            throw new InputException(
                new SourceLine(name),
                $"the archive is damaged or has a password ({failure.Message.TrimEnd('.')}).",
                "Download or pack it again, or unpack it yourself.",
                failure);
        }
    }

    private static InputException Nested(string name) => new(new SourceLine(name), "this is an archive inside an archive.", "Unpack the outer one.");
}
