using System.IO.Compression;
using System.IO.Hashing;

namespace Flusion.IO.Text;

/// <summary>
/// The tables in gzip and zip files, which are unpacked in memory and within the limits. An xlsx workbook is a zip file
/// too.
/// </summary>
internal static class Archives
{
    public static IEnumerable<TableText> InGzip(
        string name,
        ArraySegment<byte> bytes,
        TextOptions options,
        bool isPacked
    )
    {
        if (isPacked)
        {
            throw Nested(name);
        }

        return TableText.In(name, Unpacking(name, () => Gunzip(name, bytes)), options, isPacked: true);
    }

    public static IEnumerable<TableText> InZip(
        string name,
        ArraySegment<byte> bytes,
        TextOptions options,
        bool isPacked
    )
    {
        using var zip = Unpacking(name, () => new ZipArchive(FileBytes.StreamOf(bytes)));
        var entries = Unpacking(name, () => zip.Entries);
        if (entries.Count > InputLimits.ArchiveEntries)
        {
            throw InputLimits.Exceeded(new SourceLine(name), Limited.Entries, InputLimits.ArchiveEntries);
        }

        if (entries.Sum(entry => (double)(ulong)entry.Length) > InputLimits.UnpackedBytes)
        {
            throw InputLimits.Exceeded(new SourceLine(name), Limited.Unpacked, InputLimits.UnpackedBytes);
        }

        var tables =
            entries.Any(entry => entry.FullName.StartsWith("xl/workbook.", StringComparison.OrdinalIgnoreCase))
                ? Workbook.Sheets(name, bytes, options.Sheet)
            : isPacked ? throw Nested(name)
            : entries.Where(IsTable).OrderBy(entry => entry.FullName, StringComparer.Ordinal).SelectMany(InEntry);
        foreach (var table in tables)
        {
            yield return table;
        }

        // An entry is only ever read into memory, so its name cannot lead anywhere.
        IEnumerable<TableText> InEntry(ZipArchiveEntry entry) =>
            TableText
                .In(
                    $"{name}, entry {CellText.Shown(entry.FullName)}",
                    Unpacking(name, () => Extract(entry)),
                    options,
                    isPacked: true
                )
                .Select(table => table with { Entry = entry.FullName });
    }

    private static byte[] Gunzip(string name, ArraySegment<byte> bytes)
    {
        var content = FileBytes.Unpack(
            () => new GZipStream(FileBytes.StreamOf(bytes), CompressionMode.Decompress),
            new SourceLine(name)
        );

        // GZipStream takes a cut-off file for a short one. A whole file ends with the length of its last member.
        const int SmallestFile = 18;
        var lastLength = bytes.Count < SmallestFile ? uint.MaxValue : BitConverter.ToUInt32(bytes[^4..]);
        var hasSeveralMembers = bytes.AsSpan(1).IndexOf((ReadOnlySpan<byte>)[0x1F, 0x8B, 0x08]) >= 0;
        if (lastLength == content.Length || (hasSeveralMembers && lastLength < content.Length))
        {
            return content;
        }

        throw new InvalidDataException("It ends too early.");
    }

    private static bool IsTable(ZipArchiveEntry entry) =>
        TableText.HasTableExtension(entry.Name) && !entry.Name.StartsWith('.');

    private static byte[] Extract(ZipArchiveEntry entry)
    {
        using var stream = entry.Open();
        var content = new byte[entry.Length];
        stream.ReadExactly(content);
        if (Crc32.HashToUInt32(content) != entry.Crc32)
        {
            throw new InvalidDataException("A checksum is wrong.");
        }

        return content;
    }

    private static T Unpacking<T>(string name, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception failure)
            when (failure is InvalidDataException or IOException or NotSupportedException or ArgumentException)
        {
            var damaged = new Message("archive-damaged", ("reason", failure.Message.TrimEnd('.')));
            throw new InputException(damaged.At(new SourceLine(name)), failure);
        }
    }

    private static InputException Nested(string name) => new(new Message("archive-nested").At(new SourceLine(name)));
}
