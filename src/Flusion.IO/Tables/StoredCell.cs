using System.Globalization;
using System.Text;

namespace Flusion.IO.Tables;

/// <summary>The text of a typed cell, as a CSV file would have it.</summary>
internal static class StoredCell
{
    public static string? TextOf(object? cell) =>
        cell switch
        {
            null => null,
            double number => number.Text(),
            DateOnly date => date.Iso(),
            DateTimeOffset moment => TextOf(moment.UtcDateTime),
            DateTime moment => moment.ToString(
                moment.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss",
                CultureInfo.InvariantCulture
            ),
            bool flag => flag ? "true" : "false",
            ReadOnlyMemory<byte> bytes => Encoding.UTF8.GetString(bytes.Span),
            _ => Convert.ToString(cell, CultureInfo.InvariantCulture),
        };
}
