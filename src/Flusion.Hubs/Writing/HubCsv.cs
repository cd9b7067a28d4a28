using System.Text;
using CsvHelper;
using Flusion.IO.Text;

namespace Flusion.Hubs;

/// <summary>CSV for a hub. Text that a spreadsheet would run is protected, unless the hub lists it.</summary>
internal static class HubCsv
{
    /// <param name="stream">The file.</param>
    /// <param name="header">The columns' names.</param>
    /// <param name="rows">The cells; null for a missing one.</param>
    /// <param name="listed">The ids in the hub's rules, which it compares letter for letter.</param>
    public static void Write(
        Stream stream,
        string[] header,
        IEnumerable<string?[]> rows,
        IReadOnlySet<string>? listed = null
    )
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
                var written = cell ?? "NA";
                csv.WriteField(listed?.Contains(written) == true ? written : FormulaGuard.Add(written));
            }

            csv.EndRecord();
        }
    }
}
