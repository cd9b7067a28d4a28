using Flusion.IO.Surveillance;
using Flusion.IO.Text;

namespace Flusion.IO.Fetch;

/// <summary>The US data: pinned history, and the FluSight hub's newest releases, archive, places and rules.</summary>
internal sealed class FluSightSource(IReadOnlyList<PinnedFile> history) : IDataSource
{
    public const string Hub = "cdcepi/FluSight-forecast-hub/main/";

    private const string Locations = "auxiliary-data/locations.csv";
    private const int DaysUntilOverdue = 35;

    /// <summary>Ten years: a wrong date in a release must not set off thousands of requests.</summary>
    private const int MostArchiveWeeks = 520;

    private static readonly Series[] Signals =
    [
        new("nhsn", "target-hospital-admissions", SignalUnit.Count),
        new("nssp", "target-ed-visits-prop", SignalUnit.Proportion),
    ];

    public FluSightSource()
        : this(PinnedFile.Listed("pinned-us.tsv")) { }

    public string Advice =>
        "The ILINet, NREVSS and FluSurv-NET history does not grow. "
        + "To extend it, drop a newer FluView download into the folder as it is.";

    public void FetchInto(FetchFolder folder)
    {
        folder.Get("Fetching history", [.. history.Where(file => file.Path != Locations)]);
        var current = folder.Get(
            "Fetching the hub's current files",
            [
                .. Signals.Select(signal => signal.At($"target-data/{signal.Name}.csv")),
                Checked(Locations, RequirePlaces),
                Checked("hub-config/tasks.json", RequireJson),
                Checked("hub-config/admin.json", RequireJson),
                Checked("hub-config/model-metadata-schema.json", RequireJson),
                Checked("hub-config/validations.yml", RequireSettings),
            ]
        );

        // Populations change each season, so the pinned ones serve only if the hub's could not be had.
        folder.Get(
            "Fetching pinned places",
            [.. history.Where(file => file.Path == Locations && !File.Exists(folder.PathTo(Locations)))]
        );
        folder.Get(
            "Fetching earlier releases",
            [.. Signals.SelectMany((signal, index) => Archive(folder, signal, current[index]))]
        );
    }

    private static HubFile Checked(string path, Action<string> check) => new(Hub + path, draft =>
        {
            check(draft);
            return path;
        });

    private static void RequirePlaces(string draft)
    {
        DraftChecks.RequireLastLineEnded(draft);
        LocationsFile.Read(draft, UnitedStates.Geography, TextOptions.Default);
    }

    private static void RequireSettings(string draft) =>
        _ = YamlFile.Read(draft) as YamlMap ?? throw new InvalidDataException("it is not a map of settings");

    private static void RequireJson(string draft) => JsonPart.Read(draft).Members();

    private IEnumerable<HubFile> Archive(FetchFolder folder, Series signal, string? newestPath)
    {
        if (signal.WeekIn(newestPath) is not { } newest)
        {
            return [];
        }

        var lastPinned = history.Max(file => signal.WeekIn(file.Path)) ?? newest;
        return HubCalendar
            .FluSight.Rounds(lastPinned.AddDays(1), newest.AddDays(-1))
            .Select(round => round.ReferenceDate)
            .TakeLast(MostArchiveWeeks)
            .Where(week => !File.Exists(folder.PathTo(signal.PathOf(week))))
            .Select(week =>
                signal.At($"auxiliary-data/target-data-archive/{signal.Name}_{week.Iso()}.csv") with
                {
                    IsArchived = true,
                    IsOptional = true,
                    IsOverdue = newest.DayNumber - week.DayNumber > DaysUntilOverdue,
                }
            );
    }

    /// <summary>A signal whose releases are kept under their newest week.</summary>
    private sealed record Series(string Folder, string Name, SignalUnit Unit)
    {
        private string Prefix => $"{Folder}/{Name}_";

        public string PathOf(DateOnly week) => $"{Prefix}{week.Iso()}.csv";

        public DateOnly? WeekIn(string? path) =>
            path?.StartsWith(Prefix, StringComparison.Ordinal) == true
            && PlainText.TryDate(path[Prefix.Length..].Split('_', '.')[0], out var week)
                ? week
                : null;

        public HubFile At(string address) => new(Hub + address, draft =>
            {
                DraftChecks.RequireLastLineEnded(draft);
                return PathOf(
                    DraftChecks.ReleaseIn(draft, BuiltInGeography.Us, Unit, EpiCalendar.Mmwr)?.Date
                        ?? throw new InvalidDataException("it has no rows")
                );
            }) { IsRelease = true };
    }
}
