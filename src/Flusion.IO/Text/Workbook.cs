using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using ExcelDataReader;

namespace Flusion.IO.Text;

/// <summary>
/// Reads the sheets of an Excel workbook. A formula gives the value that was saved with it, an error such as #N/A an
/// empty cell, and a line is the number of a row.
/// </summary>
internal static partial class Workbook
{
    // Workbooks from older Macs count days from 1904, and not from 1900.
    private const int DaysFrom1900To1904 = 1462;

    /// <summary>The visible sheets, or the chosen one.</summary>
    public static IReadOnlyList<TableText> Sheets(string name, ArraySegment<byte> bytes, string? chosen)
    {
        var where = new SourceLine(name);
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            var from1904 = Date1904In(bytes);
            using var book = ExcelReaderFactory.CreateReader(FileBytes.StreamOf(bytes));
            var sheets = new List<TableText>();
            var names = new List<string>();
            var cells = 0L;
            do
            {
                names.Add(book.Name);
                var isWanted = chosen is null
                    ? book.VisibleState == "visible"
                    : CellText.Key(chosen) == CellText.Key(book.Name);
                if (book.ResultsCount > 1 && !isWanted)
                {
                    continue;
                }

                cells += (long)book.RowCount * Math.Max(book.FieldCount, 1);
                if (cells > InputLimits.SheetCells)
                {
                    throw InputLimits.Exceeded(where, Limited.WorkbookCells, InputLimits.SheetCells);
                }

                sheets.Add(ReadSheet(book, name, from1904));
            } while (book.NextResult());

            if (sheets.Count == 0 && chosen is not null)
            {
                throw new InputException(
                    new Message("no-such-sheet", ("name", CellText.Shown(chosen)), ("sheets", names)).At(where)
                );
            }

            return sheets;
        }
        catch (Exception failure) when (failure is not (InputException or OutOfMemoryException))
        {
            // The library reports a damaged workbook with whatever exception the damage happens to cause.
            throw new InputException(
                new Message("workbook-damaged", ("reason", failure.Message.TrimEnd('.'))).At(where),
                failure
            );
        }
    }

    /// <summary>What an xlsx file gives as date1904: "1", "true", or anything else for days from 1900.</summary>
    private static string? Date1904In(ArraySegment<byte> bytes)
    {
        if (!bytes.AsSpan().StartsWith("PK"u8))
        {
            return null;
        }

        using var zip = new ZipArchive(FileBytes.StreamOf(bytes));
        if (zip.GetEntry("xl/workbook.xml") is not { } entry)
        {
            return null;
        }

        using var xml = XmlReader.Create(entry.Open(), new XmlReaderSettings { CloseInput = true });
        while (xml.Read() && xml.LocalName != "sheets")
        {
            if (xml.LocalName == "workbookPr")
            {
                return xml.GetAttribute("date1904");
            }
        }

        return null;
    }

    private static TableText ReadSheet(IExcelDataReader sheet, string file, string? from1904)
    {
        // The library moves dates by itself for "1", but not for "true".
        var daysToAdd = from1904 == "true" ? DaysFrom1900To1904 : 0;
        var isOneOfSeveral = sheet.ResultsCount > 1;
        using var table = new TableBuilder(isOneOfSeveral ? $"{file}, sheet {CellText.Shown(sheet.Name)}" : file);
        var hidden = new List<int>();
        for (var row = 1; sheet.Read(); row++)
        {
            var cells = Enumerable
                .Range(0, sheet.FieldCount)
                .Select(column => TextOf(sheet, column, daysToAdd))
                .ToList();
            table.AddRow(row, cells);
            if (sheet.RowHeight == 0 && cells.Exists(cell => !string.IsNullOrEmpty(cell)))
            {
                hidden.Add(row);
            }
        }

        return table.Build() with
        {
            Sheet = isOneOfSeveral ? sheet.Name : null,
            HiddenRows = hidden,
            SerialOffset = from1904 is "1" or "true" ? DaysFrom1900To1904 : 0,
        };
    }

    private static string? TextOf(IExcelDataReader sheet, int column, int daysToAdd) =>
        sheet.GetValue(column) switch
        {
            null => "",
            DateTime moment => DateOnly.FromDateTime(moment).AddDays(daysToAdd).Iso(),
            double number => TextOf(number, sheet.GetNumberFormatString(column) ?? ""),
            var other => Convert.ToString(other, CultureInfo.InvariantCulture),
        };

    /// <summary>
    /// A cell that shows 2.5% holds 0.025, or 2.5 if its format only prints the sign. What 2.5% means is for the reader
    /// of the column to say.
    /// </summary>
    private static string TextOf(double number, string format)
    {
        if (!format.Contains('%'))
        {
            return NumberSpelling.Unmistakable(number.Text());
        }

        var isScaled = LiteralText().Replace(format, "").Contains('%');
        return NumberSpelling.Unmistakable((isScaled ? number * 100 : number).Text("G15")) + "%";
    }

    [GeneratedRegex("""[\\_*].|"[^"]*" """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex LiteralText();
}
