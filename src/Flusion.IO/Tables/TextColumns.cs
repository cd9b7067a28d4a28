using System.Runtime.CompilerServices;
using Flusion.IO.Text;

namespace Flusion.IO.Tables;

/// <summary>Reads a table as people save it, and puts its dates and values into their usual spelling.</summary>
internal static class TextColumns
{
    private static readonly string[] DateKeys =
    [
        .. ColumnNames.ReferenceDate.Concat(ColumnNames.TargetDate).Append("as_of").Select(CellText.Key),
    ];

    public static ForecastTable Read(string path, TextOptions? options)
    {
        using var reader = TableReader.Open(path, options, header =>
            header.Names.Count > 1 && header.Keys.Any(ForecastTable.HoldsValues)
        );
        return Read(path, reader);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ForecastTable Read(string path, TableReader reader)
    {
        var columns = reader.Header.Names.Select(name => ForecastTable.ColumnFor(name, type: null)).ToArray();
        var decoders = reader.Header.Keys.Select((key, index) => DecoderOf(reader, key, index)).ToArray();
        var lines = new List<int>();
        while (reader.Read())
        {
            ForecastTable.CheckSize(path, lines.Count, columns.Length);
            lines.Add(reader.Where.Line);
            for (var index = 0; index < columns.Length; index++)
            {
                if (columns[index] is IdColumn ids)
                {
                    ids.Add(reader.Bytes(index), decoders[index]);
                }
                else if (reader.TryNumber(index) is { } number and not double.NaN)
                {
                    ((ValueColumn)columns[index]).Add(number);
                }
                else
                {
                    columns[index].Add(decoders[index]());
                }
            }
        }

        return new ForecastTable(path, columns, lines);
    }

    private static Func<string?> DecoderOf(TableReader reader, string key, int index) =>
        () =>
            reader.Text(index) switch
            {
                // In other tables these stand for a gap, but here they may be a category or a place.
                var text
                    when text.Equals(SeasonalTargets.NoOnset, StringComparison.OrdinalIgnoreCase)
                        && !DateKeys.Contains(key) => text,
                "X" or "x" when !ForecastTable.HoldsValues(key) => reader.Text(index),
                var text when CellText.IsMissing(text) => null,
                var text when DateKeys.Contains(key) || (key == "outputtypeid" && IsSpelledDate(text)) => reader
                    .Date(index)
                    .Iso(),
                var text => text.Replace('\u00A0', ' '),
            };

    // A spreadsheet respells the dates that name peak weeks, too.
    private static bool IsSpelledDate(string text) =>
        text.Length > 5 && double.IsNaN(PlainText.NumberOf(text.Replace(',', '.'))) && DateSpelling.IsDate(text);
}
