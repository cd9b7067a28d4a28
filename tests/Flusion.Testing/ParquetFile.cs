using Parquet.Serialization;

namespace Flusion.Testing;

internal static class ParquetFile
{
    /// <summary>Writes one observation of California on 2024-01-06, without a column for its target.</summary>
    public static void WriteObservation(TempFolder folder, string path, string value)
    {
        var row = new
        {
            date = "2024-01-06",
            location = "06",
            observation = Number(value),
        };
        Directory.CreateDirectory(Path.GetDirectoryName(folder.PathTo(path)));
        using var stream = File.Create(folder.PathTo(path));
        ParquetSerializer.SerializeAsync([row], stream).GetAwaiter().GetResult();
    }

    private static double Number(string text) => double.Parse(text, System.Globalization.CultureInfo.InvariantCulture);
}
