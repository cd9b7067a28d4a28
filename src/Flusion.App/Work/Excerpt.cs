using CsvHelper;
using Flusion.IO.Text;
using Flusion.IO.UserTables;

namespace Flusion.App.Work;

/// <summary>A few rows of a user's file, to show beside an error or a question.</summary>
/// <param name="Columns">The names of its columns.</param>
/// <param name="Rows">The cells of each row, with its line in the file.</param>
internal sealed record Excerpt(IReadOnlyList<string> Columns, IReadOnlyList<(int Line, string[] Cells)> Rows)
{
    private const int RowsAround = 2;
    private const int RowCount = (2 * RowsAround) + 1;

    /// <summary>The rows around a line, or the first rows if none is named. Null if the file shows no table.</summary>
    public static Excerpt? Of(TableFile file, SourceLine? where, TextOptions options)
    {
        try
        {
            var tables = TableText.In(file.Name, file.Bytes, options).ToList();
            var table = tables.Count == 1 ? tables[0] : tables.Find(each => each.Name == where?.File);
            if (table is null)
            {
                return null;
            }

            var start = HeaderRows.Find(table).Start;
            var rows = LinesOf(table)
                .Where(line => line.Offset >= start.Offset && line.Number >= (where?.Line ?? 0) - RowsAround)
                .Take(RowCount)
                .Select(line => (line.Number, Split(line.Text, start.Separator)));
            return new Excerpt(start.Header.Names, [.. rows]);
        }
        catch (Exception failure) when (failure is InputException or CsvFormatException)
        {
            // The error that is being shown already says why.
            return null;
        }
    }

    private static IEnumerable<(int Number, int Offset, ArraySegment<byte> Text)> LinesOf(TableText table)
    {
        for (int index = 0, offset = 0; offset < table.Utf8.Count; index++)
        {
            var rest = table.Utf8[offset..];
            var end = rest.AsSpan().IndexOfAny("\r\n"u8);
            var length = end < 0 ? rest.Count : end;
            var number = table.OriginalLines?.ElementAtOrDefault(index) ?? index + 1;
            yield return (number, offset, rest[..Math.Min(length, InputLimits.LineBytes)]);
            offset += length + (rest.AsSpan(length).StartsWith("\r\n"u8) ? 2 : 1);
        }
    }

    private static string[] Split(ArraySegment<byte> line, char separator)
    {
        try
        {
            var options = new CsvReaderOptions { Separator = separator, HasHeader = false };
            using var csv = CsvReader.Create((ReadOnlyMemory<byte>)line, options);
            var count = csv.Read() ? csv.FieldCount : 0;
            return [.. Enumerable.Range(0, count).Select(column => CellText.Clean(csv.GetSpan(column)))];
        }
        catch (CsvFormatException)
        {
            // A stray quotation mark may be the very fault, so the line is shown with it.
            return System.Text.Encoding.UTF8.GetString(line).Split(separator);
        }
    }
}
