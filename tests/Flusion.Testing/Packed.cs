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
        string Each(Func<int, string, string> element) =>
            string.Concat(sheets.Select((sheet, index) => element(index + 1, sheet.Name)));
        return Zip([
            (
                "xl/workbook.xml",
                $"""<workbook xmlns="{Spreadsheet}" xmlns:r="{Relationships}"><sheets>{Each((id, name) => $"<sheet name=\"{name}\" sheetId=\"{id}\" r:id=\"r{id}\"/>")}</sheets></workbook>"""
            ),
            (
                "xl/_rels/workbook.xml.rels",
                $"""<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">{Each((id, _) => $"<Relationship Id=\"r{id}\" Type=\"{Relationships}/worksheet\" Target=\"worksheets/sheet{id}.xml\"/>")}</Relationships>"""
            ),
            (
                "xl/styles.xml",
                $"""<styleSheet xmlns="{Spreadsheet}"><cellXfs><xf numFmtId="0"/><xf numFmtId="14" applyNumberFormat="1"/><xf numFmtId="10" applyNumberFormat="1"/></cellXfs></styleSheet>"""
            ),
            .. sheets.Select(
                (sheet, index) =>
                    (
                        $"xl/worksheets/sheet{index + 1}.xml",
                        $"""<worksheet xmlns="{Spreadsheet}"><sheetData>{string.Concat(sheet.Rows.Select(Row))}</sheetData></worksheet>"""
                    )
            ),
        ]);
    }

    private static string Row(object[] cells, int row) =>
        $"<row r=\"{row + 1}\">{string.Concat(cells.Select((cell, column) => $"<c r=\"{(char)('A' + column)}{row + 1}\"{Content(cell)}</c>"))}</row>";

    private static string Content(object cell) =>
        cell switch
        {
            null => ">",
            string text => $" t=\"inlineStr\"><is><t>{SecurityElement.Escape(text)}</t></is>",
            DateOnly date => $" s=\"1\"><v>{date.DayNumber - new DateOnly(1899, 12, 30).DayNumber}</v>",
            _ => string.Create(CultureInfo.InvariantCulture, $" s=\"{(cell is decimal ? 2 : 0)}\"><v>{cell}</v>"),
        };
}
