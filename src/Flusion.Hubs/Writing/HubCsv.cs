using System.Text;
using CsvHelper;
using Flusion.IO.Text;

namespace Flusion.Hubs;

/// <summary>
/// CSV in a hub's layout. A hub compares ids letter for letter, so those that its rules list are written exactly. Any
/// others are kept from running as formulas in a spreadsheet.
/// </summary>
internal static class HubCsv
{
    public static void Write(Stream stream, string[] header, IEnumerable<string?[]> rows, bool isExact = false)
    {
        using var writer = new StreamWriter(
            stream,
            new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
            1 << 16,
            leaveOpen: true
        );
        using var csv = CsvWriter.Create(writer, new CsvWriterOptions { NewLine = "\n" }, leaveOpen: true);
        foreach (var row in rows.Prepend(header))
        {
            foreach (var cell in row)
            {
                var text = cell ?? "NA";
                csv.WriteField(isExact ? text : FormulaGuard.Add(text));
            }

            csv.EndRecord();
        }
    }
}
