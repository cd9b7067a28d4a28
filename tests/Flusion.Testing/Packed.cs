using System.Globalization;
using System.IO.Compression;
using System.Security;
using System.Text;

namespace Flusion.Testing;

/// <summary>Makes archives and workbooks in memory.</summary>
public static class Packed
{
    private const string Spreadsheet = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static byte[] Gzip(byte[] content)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(content);
        }

        return packed.ToArray();
    }

    public static byte[] Zip(params IEnumerable<(string Name, string Text)> entries)
    {
        using var packed = new MemoryStream();
        using (var zip = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in entries)
            {
                var entry = zip.CreateEntry(name);
                entry.LastWriteTime = new DateTime(2024, 1, 6);
                using var stream = entry.Open();
                stream.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return packed.ToArray();
    }

    /// <summary>A cell is text, a number, a date, a decimal (shown as a percentage) or null.</summary>
    public static byte[] Workbook(params (string Name, object[][] Rows)[] sheets)
    {
        var listed = new List<string>();
        var links = new List<string>();
        var parts = new List<(string, string)>();
        foreach (var (name, rows) in sheets)
        {
            var id = parts.Count + 1;
            var path = $"worksheets/sheet{id}.xml";
            var data = string.Concat(rows.Select(Row));
            listed.Add($"""<sheet name="{name}" sheetId="{id}" r:id="r{id}"/>""");
            links.Add($"""<Relationship Id="r{id}" Type="{Relationships}/worksheet" Target="{path}"/>""");
            parts.Add(
                ($"xl/{path}", $"""<worksheet xmlns="{Spreadsheet}"><sheetData>{data}</sheetData></worksheet>""")
            );
        }

        var workbook = $"""
            <workbook xmlns="{Spreadsheet}" xmlns:r="{Relationships}">
            <sheets>{string.Concat(listed)}</sheets></workbook>
            """;
        var relationships = $"""
            <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
            {string.Concat(links)}</Relationships>
            """;
        var styles = $"""
            <styleSheet xmlns="{Spreadsheet}"><cellXfs><xf numFmtId="0"/>
            <xf numFmtId="14" applyNumberFormat="1"/><xf numFmtId="10" applyNumberFormat="1"/></cellXfs></styleSheet>
            """;
        return Zip([
            ("xl/workbook.xml", workbook),
            ("xl/_rels/workbook.xml.rels", relationships),
            ("xl/styles.xml", styles),
            .. parts,
        ]);
    }

    private static string Row(object[] cells, int row)
    {
        var written = cells.Select((cell, column) => $"<c r=\"{(char)('A' + column)}{row + 1}\"{Content(cell)}</c>");
        return $"<row r=\"{row + 1}\">{string.Concat(written)}</row>";
    }

    private static string Content(object cell) =>
        cell switch
        {
            null => ">",
            string text => $" t=\"inlineStr\"><is><t>{SecurityElement.Escape(text)}</t></is>",
            DateOnly date => $" s=\"1\"><v>{date.DayNumber - new DateOnly(1899, 12, 30).DayNumber}</v>",
            _ => string.Create(CultureInfo.InvariantCulture, $" s=\"{(cell is decimal ? 2 : 0)}\"><v>{cell}</v>"),
        };
}
