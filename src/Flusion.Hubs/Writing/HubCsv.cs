using System.Text;
using CsvHelper;

namespace Flusion.Hubs;

/// <summary>
/// CSV for a hub, which compares ids letter for letter. So, unlike in a result table, no cell is altered for
/// spreadsheets.
/// </summary>
internal static class HubCsv
{
    public static void Write(Stream stream, string[] header, IEnumerable<string?[]> rows)
    {
        using var text = new StreamWriter(
            stream,
            new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
            1 << 16,
            leaveOpen: true
        );
        using var csv = CsvWriter.Create(text, new CsvWriterOptions { NewLine = "\n" }, leaveOpen: true);
        foreach (var row in rows.Prepend(header))
        {
            foreach (var cell in row)
            {
                csv.WriteField(cell ?? "NA");
            }

            csv.EndRecord();
        }
    }
}
