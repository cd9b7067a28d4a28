using Flusion.IO.HubConfig;
using Flusion.IO.Hubs;

namespace Flusion.IO.Tests.Hubs;

internal static class ParquetFile
{
    /// <summary>Writes one observation of California on 2024-01-06, without a column for its target.</summary>
    public static void WriteObservation(TempFolder folder, string path, string value)
    {
        HubColumn[] columns =
        [
            new("target_end_date", ColumnRole.TargetEndDate, ColumnType.Date),
            new("location", ColumnRole.Location, ColumnType.Character),
            new("observation", ColumnRole.Value, ColumnType.Double),
        ];
        using var stream = File.Create(folder.Write(path, ""));
        HubParquet.Write(stream, columns, [["2024-01-06", "06", value]]);
    }
}
