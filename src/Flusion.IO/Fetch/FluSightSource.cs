using Flusion.IO.Surveillance;
using Flusion.IO.Text;

namespace Flusion.IO.Fetch;

/// <summary>
/// The US data: the FluSight hub's newest releases, places and rules, its archive, and pinned history.
/// </summary>
internal sealed class FluSightSource(IReadOnlyList<PinnedFile> history) : IDataSource
{
    public const string Hub = Repository + "/main/";

    private const string Repository = "cdcepi/FluSight-forecast-hub";
    private const string Locations = "auxiliary-data/locations.csv";

    /// <summary>Ten years: a wrong date in a release must not set off thousands of requests.</summary>
    private const int MostArchiveWeeks = 520;

    private static readonly Series Admissions = new("nhsn", "target-hospital-admissions", SignalUnit.Count);
    private static readonly Series Visits = new("nssp", "target-ed-visits-prop", SignalUnit.Proportion);

    public FluSightSource()
        : this(PinnedFile.Listed("pinned-us.tsv")) { }

    public string Advice =>
        "The ILINet, NREVSS and FluSurv-NET history does not grow. "
        + "To extend it, drop a newer FluView download into the folder as it is.";

    public void FetchInto(FetchFolder folder)
    {
        HubFolderGuard.RequireFetchedOrClonedFrom(Repository, folder);
        folder.Files.DateVersionsIn(Admissions.Folder);
        folder.Files.DateVersionsIn(Visits.Folder);

        var current = folder.Get(
            "Fetching this week's files",
            [
                Admissions.Current,
                Visits.Current with
                {
                    Need = FileNeed.Wanted,
                },
                HubFile.At(Hub, Locations, RequirePlaces) with
                {
                    Need = FileNeed.Wanted,
                },
                .. HubRuleFiles.Of(Hub),
            ]
        );
        folder.RequireThisWeek();

        // Populations change each season, so the pinned ones serve only if the hub's could not be had.
        var hasPlaces = File.Exists(folder.Files.PathTo(Locations));
        var otherSignals = history.Where(file => WeekOf(file) is null && !(hasPlaces && file.Path == Locations));
        folder.Get("Fetching other signals' history", [.. otherSignals]);

        if (Admissions.WeekIn(current[0]) is { } newest)
        {
            FetchEarlierReleases(folder, newest);
        }
    }

    private static DateOnly? WeekOf(PinnedFile file) => Admissions.WeekIn(file.Path) ?? Visits.WeekIn(file.Path);

    private static void RequirePlaces(string draft) =>
        LocationsFile.Read(draft, UnitedStates.Geography, TextOptions.Default);

    /// <summary>The newest come first, since the nowcast learns most from recent revisions.</summary>
    private void FetchEarlierReleases(FetchFolder folder, DateOnly newest)
    {
        var pinned = history.Where(file => WeekOf(file) is not null).ToList();
        var lastPinned = pinned.Max(WeekOf) ?? newest;
        var archive = Archive(folder, newest).OrderByDescending(release => release.Week).ToList();
        var recent = archive.Where(release => release.Week > lastPinned).Select(release => release.File);
        folder.Get("Fetching recent releases", [.. recent]);

        // A mirror that is behind the hub is unlikely to have the releases after its own newest.
        var newestFirst = pinned.OrderBy(file => WeekOf(file) > newest).ThenByDescending(WeekOf);
        folder.Get("Fetching pinned releases", [.. newestFirst]);

        var gaps = Archive(folder, newest).Where(release => release.Week <= lastPinned).Select(release => release.File);
        folder.Get("Looking for releases between them", [.. gaps]);
    }

    /// <summary>The files of the hub's archive for the weeks that have no release in the folder yet.</summary>
    private IEnumerable<(DateOnly Week, HubFile File)> Archive(FetchFolder folder, DateOnly newest)
    {
        foreach (var signal in new[] { Admissions, Visits })
        {
            // The archive is asked for the seasons whose days of publication are pinned, and for the later ones.
            var lastUndated = history.Where(file => file.Published is null).Max(file => signal.WeekIn(file.Path));
            var week = newest.AddDays(-7);
            for (var count = 0; count < MostArchiveWeeks && week > lastUndated; count++)
            {
                if (!File.Exists(folder.Files.PathTo(signal.PathOf(week))))
                {
                    yield return (week, signal.Archived(week).AsEarlierRelease(week, newest));
                }

                week = week.AddDays(-7);
            }
        }
    }

    /// <summary>A signal whose releases are kept under their newest week.</summary>
    private sealed record Series(string Folder, string Name, SignalUnit Unit)
    {
        public HubFile Current => At($"target-data/{Name}.csv");

        private string Prefix => $"{Folder}/{Name}_";

        public HubFile Archived(DateOnly week) => At($"auxiliary-data/target-data-archive/{Name}_{week.Iso()}.csv");

        public string PathOf(DateOnly week) => $"{Prefix}{week.Iso()}.csv";

        public DateOnly? WeekIn(string? path) =>
            path?.StartsWith(Prefix, StringComparison.Ordinal) == true
            && PlainText.TryDate(path[Prefix.Length..].Split('_', '.')[0], out var week)
                ? week
                : null;

        private HubFile At(string address) => new(Hub + address, PathOfDraft) { IsRelease = true };

        private string PathOfDraft(string draft)
        {
            if (DraftChecks.ReleaseIn(draft, BuiltInGeography.Us, Unit, EpiCalendar.Mmwr) is not { } release)
            {
                throw new InvalidDataException("it has no rows");
            }

            return PathOf(release.Date);
        }
    }
}
