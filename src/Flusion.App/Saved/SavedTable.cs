using System.Text.Json.Serialization;
using Flusion.Pipeline.Tables;

namespace Flusion.App.Saved;

/// <summary>One file of a saved table.</summary>
/// <param name="File">Its name in the table's folder of exports, which the app chose.</param>
/// <param name="Name">What the user called it. It is only ever shown.</param>
/// <param name="Sha256">The checksum of its content when it was added.</param>
internal sealed record SavedExport(string File, string Name, string Sha256);

/// <summary>What the app remembers of the forecast in a table's folder of results.</summary>
internal sealed record LastForecast
{
    /// <summary>The table's <see cref="SavedTable.Fingerprint"/> when it was made.</summary>
    public required string Fingerprint { get; init; }

    /// <summary>The language of the report.</summary>
    public required string Language { get; init; }

    /// <summary>The last day of the table's newest period.</summary>
    public required DateOnly Newest { get; init; }

    /// <summary>The names of the report and the CSV files.</summary>
    public required IReadOnlyList<string> Files { get; init; }

    /// <summary>The settings that it was made with.</summary>
    public IReadOnlyList<Setting> Settings { get; init; } = [];

    /// <summary>How the table was read, in full. It answers any question that a later export raises.</summary>
    public IReadOnlyList<Setting> Reading { get; init; } = [];

    public IReadOnlyList<DoubtedValue> Doubts { get; init; } = [];
}

/// <summary>A table that the app keeps from week to week: the content of its <c>table.json</c>.</summary>
internal sealed record SavedTable
{
    public const int CurrentFormat = 1;
    public const string Record = "table.json";
    public const string Workbook = "forecast.xlsx";

    public required int Format { get; init; }

    public required string Name { get; init; }

    /// <summary>The user's answers and wishes, named as the command line names them.</summary>
    public IReadOnlyList<Setting> Settings { get; init; } = [];

    /// <summary>In the order in which they were added.</summary>
    public IReadOnlyList<SavedExport> Exports { get; init; } = [];

    public LastForecast? Forecast { get; init; }

    [JsonIgnore]
    public string Folder { get; init; } = "";

    [JsonIgnore]
    public string Id => Path.GetFileName(Folder);

    [JsonIgnore]
    public string ExportsFolder => Path.Combine(Folder, "exports");

    [JsonIgnore]
    public string ResultsFolder => Path.Combine(Folder, "out");

    /// <summary>Changes with anything that the results depend on.</summary>
    [JsonIgnore]
    public string Fingerprint => FingerprintOf([new Setting("name", Name), .. Settings]);

    public string PathOf(SavedExport export) => Path.Combine(ExportsFolder, export.File);

    /// <summary>A checksum of the exports and these settings.</summary>
    public string FingerprintOf(IEnumerable<Setting> settings) =>
        IO.Runs.Checksum.OfText([
            .. Exports.Select(export => $"{export.File} {export.Sha256}"),
            .. settings.Select(SettingText.Of).Order(StringComparer.Ordinal),
        ]);
}
