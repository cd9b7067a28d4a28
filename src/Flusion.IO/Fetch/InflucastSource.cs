using System.Globalization;
using Flusion.IO.Surveillance;

namespace Flusion.IO.Fetch;

/// <summary>
/// Italy's ILI: pinned seasons up to 2023/24, and every weekly release of the later seasons that the Influcast hub has.
/// </summary>
internal sealed class InflucastSource(IReadOnlyList<PinnedFile> history, Season firstUnpinned) : IDataSource
{
    public const string Hub = Repository + "main/";

    private const string Repository = "Predizioni-Epidemiologiche-Italia/Influcast/";
    private const string Commit = "4dd432098e22bf1c0069eaf7d97c34418f8a77a7/";
    private const string Nation = "italia";
    private const int MostSeasons = 20;
    private const int DaysUntilOverdue = 35;

    /// <summary>As file names spell them: pa_bolzano, valle_d_aosta.</summary>
    private static readonly string[] Regions =
    [
        .. Italy
            .Geography.Locations.Where(place => place.Scale == SpatialScale.State)
            .Select(place =>
                string.Join(
                    '_',
                    place.Name.Replace(".", "", StringComparison.Ordinal).ToLowerInvariant().Split(' ', '-', '\'')
                )
            ),
    ];

    public InflucastSource()
        : this(PinnedFile.Listed("pinned-italy.tsv", Repository + Commit), new Season(2024)) { }

    public string? Advice => null;

    public void FetchInto(FetchFolder folder)
    {
        folder.Get("Fetching history", history);

        // The server lists no folders. The nation's running copy shows whether a season has begun, and which weeks it
        // has.
        foreach (var season in Enumerable.Range(firstUnpinned.StartYear, MostSeasons).Select(year => new Season(year)))
        {
            var latest = folder.Get($"Looking for {season}", [File(season, $"latest/{Nation}-latest")])[0];
            if (latest is null || Read(folder.PathTo(latest)) is not { } release)
            {
                return;
            }

            HubFile Vintage(string place, DateOnly week) =>
                File(season, $"{place}-{EpiCalendar.Iso.WeekOf(week).RoundName()}") with
                {
                    IsArchived = week < release.Date,
                    IsOverdue = release.Date.DayNumber - week.DayNumber > DaysUntilOverdue,
                };

            // The hub starts publishing some weeks into a season, so the regions are asked only for weeks that the
            // nation has.
            var weeks = release.Rows.Values.First().Select(row => row.Date).TakeLast(53).ToList();
            var national = folder.Get($"Fetching {season}, nation", [.. weeks.Select(week => Vintage(Nation, week))]);
            var published = weeks.Where((_, index) => national[index] is not null);
            folder.Get(
                $"Fetching {season}, regions",
                [.. published.SelectMany(week => Regions.Select(region => Vintage(region, week)))]
            );
        }
    }

    private static Release? Read(string path) =>
        DraftChecks.ReleaseIn(path, BuiltInGeography.Italy, SignalUnit.Rate, EpiCalendar.Iso);

    private static HubFile File(Season season, string name)
    {
        var path = string.Create(
            CultureInfo.InvariantCulture,
            $"sorveglianza/ILI/{season.StartYear}-{season.StartYear + 1}/{name}-ILI.csv"
        );
        return new HubFile(Hub + path, draft =>
        {
            Read(draft);
            return path;
        }) { IsOptional = true };
    }
}
