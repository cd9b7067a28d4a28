using System.Globalization;
using Flusion.IO.Surveillance;

namespace Flusion.IO.Fetch;

/// <summary>The files of one of Italy's signals in one season.</summary>
/// <param name="Season">The season.</param>
/// <param name="Folder">The signal's folder below <c>sorveglianza/</c>.</param>
/// <param name="Name">The signal's name, with which its files' names end.</param>
/// <param name="IsRegional">Whether the regions have it too.</param>
internal sealed record InflucastSeries(Season Season, string Folder, string Name, bool IsRegional)
{
    private const string Nation = "italia";
    private const int FirstSeasonOfAri = 2025;

    /// <summary>As file names spell them: pa_bolzano, valle_d_aosta.</summary>
    private static readonly string[] Regions =
    [
        .. Italy.Geography.Locations.Where(place => place.Scale == SpatialScale.State).Select(FileNameOf),
    ];

    /// <summary>
    /// The nation's running copy of the season, which shows whether it has begun and which weeks it has.
    /// </summary>
    public HubFile Latest => At($"latest/{Nation}-latest");

    /// <summary>The signals of a season, the main one first.</summary>
    public static IReadOnlyList<InflucastSeries> Of(Season season)
    {
        if (season.StartYear < FirstSeasonOfAri)
        {
            return [new(season, "ILI", "ILI", IsRegional: true)];
        }

        return
        [
            new(season, "ARI", "ARI", IsRegional: true),
            new(season, "ARI+_FLU", "ARI+_FLU_A", IsRegional: false),
            new(season, "ARI+_FLU", "ARI+_FLU_B", IsRegional: false),
        ];
    }

    /// <summary>The weeks in one of these files, from the newest back; none for a header without rows.</summary>
    public static IReadOnlyList<DateOnly> WeeksIn(string path)
    {
        const int MostWeeks = 53;
        var release = DraftChecks.ReleaseIn(path, BuiltInGeography.Italy, SignalUnit.Rate, EpiCalendar.Iso);
        var rows = release?.Rows.Values.FirstOrDefault() ?? [];
        return [.. rows.Select(row => row.Date).OrderDescending().Take(MostWeeks)];
    }

    public HubFile National(DateOnly week) => ReleaseOf(Nation, week);

    public IEnumerable<HubFile> Regional(DateOnly week) =>
        IsRegional ? Regions.Select(region => ReleaseOf(region, week)) : [];

    private static string FileNameOf(Location region)
    {
        var words = region.Name.Replace(".", "", StringComparison.Ordinal).ToLowerInvariant().Split(' ', '-', '\'');
        return string.Join('_', words);
    }

    private HubFile ReleaseOf(string place, DateOnly week) => At($"{place}-{EpiCalendar.Iso.WeekOf(week).RoundName()}");

    private HubFile At(string stem)
    {
        var years = string.Create(CultureInfo.InvariantCulture, $"{Season.StartYear}-{Season.StartYear + 1}");
        var path = $"sorveglianza/{Folder}/{years}/{stem}-{Name}.csv";
        return HubFile.At(InflucastSource.Hub, path, draft => WeeksIn(draft)) with
        {
            Need = FileNeed.Wanted,
            MayBeAbsent = true,
        };
    }
}
