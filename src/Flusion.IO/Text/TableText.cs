namespace Flusion.IO.Text;

/// <summary>
/// One table as delimited UTF-8 text: a file, an entry of an archive, a sheet of a workbook, or JSON records.
/// </summary>
/// <param name="Name">What messages call it.</param>
/// <param name="Utf8">The text.</param>
internal sealed record TableText(string Name, ArraySegment<byte> Utf8)
{
    /// <summary>The path within a zip archive, if it came from one.</summary>
    public string? Entry { get; init; }

    /// <summary>For text that was converted, the line of the original on which each of its lines starts.</summary>
    public IReadOnlyList<int>? OriginalLines { get; init; }

    /// <summary>The name of its sheet, in a workbook that has several.</summary>
    public string? Sheet { get; init; }

    /// <summary>The lines that have content, but that the workbook does not show.</summary>
    public IReadOnlyList<int> HiddenRows { get; init; } = [];

    /// <summary>The days to add to a serial number that stands for a date.</summary>
    public int SerialOffset { get; init; }

    /// <summary>Whether a file's name is that of a table, packed or not.</summary>
    public static bool HasTableExtension(string path) =>
        Path.GetExtension(path).ToUpperInvariant()
            is ".CSV"
                or ".TSV"
                or ".TAB"
                or ".TXT"
                or ".JSON"
                or ".XLSX"
                or ".XLSM"
                or ".XLS"
                or ".GZ"
                or ".ZIP";

    /// <summary>Every table in a file. Its first bytes tell what it is, whatever its name.</summary>
    /// <param name="name">What messages call the file.</param>
    /// <param name="bytes">Its content.</param>
    /// <param name="options">The encoding and the sheet.</param>
    /// <param name="isPacked">Whether it came out of an archive, and so may not be another.</param>
    public static IEnumerable<TableText> In(
        string name,
        ArraySegment<byte> bytes,
        TextOptions options,
        bool isPacked = false
    )
    {
        switch (bytes.AsSpan())
        {
            case [0x1F, 0x8B, ..]:
                return Archives.InGzip(name, bytes, options, isPacked);
            case [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..]:
                return Archives.InZip(name, bytes, options, isPacked);
            case [0xD0, 0xCF, 0x11, 0xE0, ..]:
                return Workbook.Sheets(name, bytes, options.Sheet);
            default:
                var utf8 = TextDecoder.Unfenced(TextDecoder.ToUtf8(bytes, name, options.Encoding));
                return [JsonRecords.IsJson(utf8) ? JsonRecords.ToTable(name, utf8) : new TableText(name, utf8)];
        }
    }
}
