using System.Globalization;
using Parquet.Meta;

namespace Flusion.IO.Tables;

/// <summary>
/// How a Parquet column counts time since 1970. The library cannot read dates that are delta-encoded, as DuckDB and
/// others write them, but it can read such whole numbers. So these columns are read as numbers and converted here.
/// </summary>
/// <param name="Type">Date or timestamp.</param>
/// <param name="UnitsPerDay">1 for dates.</param>
internal sealed record ParquetTimes(StoredType Type, long UnitsPerDay)
{
    private const long MillisecondsPerDay = 86_400_000;

    /// <summary>Makes a file's columns of time plain numbers to the library, and returns them by name.</summary>
    public static Dictionary<string, ParquetTimes> UnmarkIn(FileMetaData? file)
    {
        var columns = new Dictionary<string, ParquetTimes>();
        foreach (var element in file?.Schema ?? [])
        {
            if (Of(element) is { } times)
            {
                columns[element.Name] = times;
                element.ConvertedType = null;
                element.LogicalType = null;
            }
        }

        return columns;
    }

    /// <summary>The date or moment of a stored number; null for a missing one.</summary>
    public object? ValueOf(object? cell)
    {
        if (cell is null)
        {
            return null;
        }

        var units = Convert.ToInt64(cell, CultureInfo.InvariantCulture);
        var ticks = (long)((decimal)units * TimeSpan.TicksPerDay / UnitsPerDay);
        return DateTime.UnixEpoch.AddTicks(ticks);
    }

    private static ParquetTimes? Of(SchemaElement element)
    {
        if (element.ConvertedType == ConvertedType.DATE || element.LogicalType?.DATE is not null)
        {
            return new ParquetTimes(StoredType.Date, 1);
        }

        var unit = element.LogicalType?.TIMESTAMP?.Unit;
        long? unitsPerMillisecond = element.ConvertedType switch
        {
            _ when unit?.NANOS is not null => 1_000_000,
            _ when unit?.MICROS is not null => 1_000,
            _ when unit?.MILLIS is not null => 1,
            ConvertedType.TIMESTAMP_MICROS => 1_000,
            ConvertedType.TIMESTAMP_MILLIS => 1,
            _ => null,
        };
        return unitsPerMillisecond is { } units
            ? new ParquetTimes(StoredType.Timestamp, units * MillisecondsPerDay)
            : null;
    }
}
