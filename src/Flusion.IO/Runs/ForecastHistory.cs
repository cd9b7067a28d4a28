using System.Text.Json;
using Flusion.IO.Output;

namespace Flusion.IO.Runs;

/// <summary>
/// The forecasts that a folder of results has kept of one table: a file for each origin. Other tables' files may lie
/// beside them, and are neither shown nor replaced.
/// </summary>
/// <param name="root">The folder of results.</param>
/// <param name="isOfTable">Tells the table's forecasts from those of others.</param>
/// <param name="log">Where it is told that a file cannot be read.</param>
internal sealed class ForecastHistory(string root, Func<KeptForecast, bool> isOfTable, IRunLog log)
{
    private const string Folder = $"{RunFolder.RecordsFolder}/table/history";
    private const string Extension = ".forecast";

    // A report looks back no further, so the time to read a history does not grow with its age.
    private const int MostShown = 8;

    private static readonly JsonSerializerOptions Json = new(JsonStyle.Records)
    {
        WriteIndented = false,
        RespectRequiredConstructorParameters = true,
    };

    /// <summary>The table's newest forecasts from before an origin, oldest first.</summary>
    public List<KeptForecast> Before(DateOnly origin)
    {
        var folder = Path.Combine(root, Folder);
        var paths = Directory.Exists(folder) ? Directory.GetFiles(folder, $"*{Extension}") : [];
        var earlier = paths.Where(path => string.CompareOrdinal(Path.GetFileName(path), origin.Iso()) < 0);
        var kept = earlier.OrderDescending(StringComparer.Ordinal).Select(Read).OfType<KeptForecast>().Where(isOfTable);
        return [.. kept.DistinctBy(forecast => forecast.Origin).Take(MostShown).Reverse()];
    }

    /// <summary>The file that keeps a forecast, in the place of any that the table has for the same origin.</summary>
    public ResultFile FileOf(KeptForecast forecast)
    {
        var name = $"{Folder}/{forecast.Origin.Iso()}{Extension}";
        for (var number = 2; IsAnothers(Path.Combine(root, name)); number++)
        {
            name = $"{Folder}/{forecast.Origin.Iso()}_{number.Text()}{Extension}";
        }

        return new ResultFile(name, stream => JsonSerializer.Serialize(stream, forecast, Json));
    }

    private bool IsAnothers(string path) => File.Exists(path) && !(Read(path) is { } kept && isOfTable(kept));

    private KeptForecast? Read(string path)
    {
        try
        {
            using var document = JsonDocument.Parse(File.ReadAllBytes(path));
            if (document.RootElement.GetProperty("format_version").GetInt32() > KeptForecast.CurrentFormat)
            {
                log.Warn(new Message("history-from-later-release", ("path", path)));
                return null;
            }

            var kept = document.Deserialize<KeptForecast>(Json);
            return kept is not null && IsWhole(kept) ? kept : throw new JsonException();
        }
        catch (Exception fault)
            when (fault is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            log.Warn(new Message("history-damaged", ("path", path)));
            return null;
        }
    }

    private static bool IsWhole(KeptForecast kept) =>
        kept.Levels.Count > 0
        && kept.Levels.All(level => level is > 0 and < 1)
        && kept.Levels.Distinct().Order().SequenceEqual(kept.Levels)
        && kept.Series.All(series =>
            series is not null && series.Steps.All(step => step?.Quantiles.Count == kept.Levels.Count)
        );
}
