using CsvHelper;

namespace Flusion.IO.Text;

/// <summary>Where a table's rows begin, below any title rows, and what separates its cells.</summary>
/// <param name="Header">The column names.</param>
/// <param name="Separator">What separates the cells.</param>
/// <param name="Offset">The byte after the header row.</param>
/// <param name="IsRecognised">Whether the caller knew the header; if not, it is a guess, good for a message.</param>
internal sealed record TableStart(TableHeader Header, char Separator, int Offset, bool IsRecognised)
{
    private const int MostTitleRows = 100;

    public const string Separators = ",;\t|";

    /// <summary>Whether a row that starts with "Total" is data. If not, it may only stand below the table.</summary>
    public bool KeepsTotals { get; init; }

    /// <summary>
    /// Finds the first line that, split at one of the usual separators, <paramref name="isHeader"/> accepts.
    /// </summary>
    public static TableStart Find(TableText table, Func<TableHeader, bool>? isHeader)
    {
        var candidates = new List<TableStart>();
        var offset = 0;
        for (var line = 1; line <= MostTitleRows && offset < table.Utf8.Count; line++)
        {
            var where = new SourceLine(table.Name, table.OriginalLines?.ElementAtOrDefault(line - 1) ?? line);
            var rest = table.Utf8[offset..];
            var end = rest.AsSpan().IndexOfAny("\r\n"u8);
            var text = end >= 0 ? rest[..end] : rest;
            if (text.Count > InputLimits.LineBytes)
            {
                throw InputLimits.Exceeded(where, Limited.Line, InputLimits.LineBytes);
            }

            offset +=
                text.Count + (rest.AsSpan(text.Count).StartsWith("\r\n"u8) ? 2 : Math.Min(1, rest.Count - text.Count));
            foreach (
                var separator in Separators
                    .Where(mark => mark == ',' || text.AsSpan().Contains((byte)mark))
                    .OrderByDescending(mark => text.AsSpan().Count((byte)mark))
            )
            {
                var header = new TableHeader(Split(text, separator, where), where);
                if (isHeader?.Invoke(header) == true)
                {
                    return new TableStart(header, separator, offset, IsRecognised: true);
                }

                candidates.Add(new TableStart(header, separator, offset, IsRecognised: false));
            }
        }

        // A title fills a cell or two; the header is the first row that is about as full as the table's.
        static int Filled(TableStart start) => start.Header.Names.Count(name => name.Length > 0);
        var most = candidates.Select(Filled).DefaultIfEmpty().Max();
        return candidates.Find(start => 2 * Filled(start) > most)
            ?? new TableStart(
                new TableHeader([], new SourceLine(table.Name)),
                ',',
                table.Utf8.Count,
                IsRecognised: false
            );
    }

    private static string[] Split(ArraySegment<byte> line, char separator, SourceLine where)
    {
        var options = new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            TrimWhitespace = true,
        };
        using var csv = CsvReader.Create((ReadOnlyMemory<byte>)line, options);
        var count = csv.Read() ? csv.FieldCount : 0;
        if (count <= InputLimits.Columns)
        {
            return [.. Enumerable.Range(0, count).Select(column => CellText.Clean(csv.GetSpan(column)))];
        }

        throw InputLimits.Exceeded(where, Limited.Columns, InputLimits.Columns);
    }
}
