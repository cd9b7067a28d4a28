namespace Flusion.IO.Fetch;

/// <summary>
/// Italy's data: every weekly release that the Influcast hub has from 2024/25 on, and pinned seasons before that.
/// </summary>
internal sealed class InflucastSource(IReadOnlyList<PinnedFile> history) : IDataSource
{
    public const string Hub = Repository + "main/";

    private const string Repository = "Predizioni-Epidemiologiche-Italia/Influcast/";
    private const string Commit = "4dd432098e22bf1c0069eaf7d97c34418f8a77a7/";
    private const int FirstUnpinnedSeason = 2024;
    private const int MostSeasons = 20;

    public InflucastSource()
        : this(PinnedFile.Listed("pinned-italy.tsv", Repository + Commit)) { }

    public string? Advice => null;

    public void FetchInto(FetchFolder folder)
    {
        var current = FetchNewestSeason(folder);
        folder.Get("Fetching this week's files", [.. current.SelectMany(series => series.NewestRelease())]);
        folder.RequireThisWeek();

        // Each place's last file of a season holds the whole season, so those files come before the weekly releases.
        var seasonsBefore = SeasonsBackFrom(current[0].Files.Season.StartYear - 1);
        var earlier = FetchLatest(folder, seasonsBefore.SelectMany(InflucastSeries.Of), FileNeed.History);
        var wholeSeasons = history.GroupBy(SeasonAndPlaceOf).Select(LastWeeklyFile).ToList();
        var national = wholeSeasons.FindAll(file => Path.GetFileName(file.Path).Split('-')[0] == "italia");
        folder.Get("Fetching the nation's earlier seasons", NewestFirst(national));
        var lastReleases = earlier.SelectMany(series => series.NewestRelease());
        folder.Get("Fetching the regions' recent seasons", [.. lastReleases.Select(AsHistory)]);
        folder.Get("Fetching the regions' earlier seasons", NewestFirst(wholeSeasons.Except(national)));

        foreach (var series in current.Concat(earlier))
        {
            FetchEarlierReleases(folder, series);
        }

        folder.Get("Fetching pinned releases", NewestFirst(history.Except(wholeSeasons)));
    }

    private static IEnumerable<Season> SeasonsBackFrom(int startYear)
    {
        for (var year = startYear; year >= FirstUnpinnedSeason && year > startYear - MostSeasons; year--)
        {
            yield return new Season(year);
        }
    }

    /// <summary>The server lists no folders, so seasons are tried from today's back.</summary>
    private static List<PublishedSeries> FetchNewestSeason(FetchFolder folder)
    {
        var thisSeason = EpiCalendar.Iso.SeasonOf(folder.Today);
        foreach (var season in SeasonsBackFrom(Math.Max(thisSeason.StartYear, FirstUnpinnedSeason)))
        {
            var signals = InflucastSeries.Of(season);
            var main = FetchLatest(folder, signals.Take(1), FileNeed.Required);
            folder.RequireThisWeek();
            if (main.Count > 0)
            {
                return [.. main, .. FetchLatest(folder, signals.Skip(1), FileNeed.Wanted)];
            }
        }

        throw folder.NoData(InflucastSeries.Of(thisSeason)[0].Latest.Address);
    }

    /// <summary>Returns those of the series that have begun.</summary>
    private static List<PublishedSeries> FetchLatest(
        FetchFolder folder,
        IEnumerable<InflucastSeries> candidates,
        FileNeed need
    )
    {
        var published = new List<PublishedSeries>();
        foreach (var series in candidates)
        {
            var path = folder.Get($"Looking for {series.Season}", [series.Latest with { Need = need }])[0];
            if (path is not null && InflucastSeries.WeeksIn(folder.Files.PathTo(path)) is [_, ..] weeks)
            {
                published.Add(new PublishedSeries(series, weeks));
            }
        }

        return published;
    }

    private static void FetchEarlierReleases(FetchFolder folder, PublishedSeries series)
    {
        var title = $"Fetching {series.Files.Name} of {series.Files.Season}";
        var newest = series.Weeks[0];
        var weeks = series.Weeks.Skip(1).ToList();
        var ofNation = weeks.ConvertAll(week => series.Files.National(week).AsEarlierRelease(week, newest));
        var found = folder.Get($"{title}, nation", ofNation);

        // The hub starts publishing some weeks into a season, so the regions are asked only for the nation's weeks.
        var ofRegions = new List<HubFile>();
        foreach (var week in weeks.Where((_, index) => found[index] is not null))
        {
            ofRegions.AddRange(series.Files.Regional(week).Select(file => file.AsEarlierRelease(week, newest)));
        }

        folder.Get($"{title}, regions", ofRegions);
    }

    /// <summary>The last release of a season that is over will neither change nor still appear.</summary>
    private static HubFile AsHistory(HubFile file) =>
        file with
        {
            Need = FileNeed.History,
            IsArchived = true,
            IsOverdue = true,
        };

    private static PinnedFile LastWeeklyFile(IEnumerable<PinnedFile> files) =>
        files
            .OrderBy(file => !file.Path.Contains("/latest/", StringComparison.Ordinal))
            .ThenBy(file => file.Path, StringComparer.Ordinal)
            .Last();

    private static List<PinnedFile> NewestFirst(IEnumerable<PinnedFile> files) =>
        [.. files.OrderByDescending(file => SeasonAndPlaceOf(file).Season, StringComparer.Ordinal)];

    /// <summary>From a path such as <c>sorveglianza/ILI/2022-2023/lazio-2023_17-ILI.csv</c>.</summary>
    private static (string Season, string Place) SeasonAndPlaceOf(PinnedFile file) =>
        (file.Path.Split('/')[2], Path.GetFileName(file.Path).Split('-')[0]);

    /// <param name="Files">The signal and season.</param>
    /// <param name="Weeks">The weeks that the nation has, from the newest back.</param>
    private sealed record PublishedSeries(InflucastSeries Files, IReadOnlyList<DateOnly> Weeks)
    {
        public IEnumerable<HubFile> NewestRelease() => Files.Regional(Weeks[0]).Prepend(Files.National(Weeks[0]));
    }
}
