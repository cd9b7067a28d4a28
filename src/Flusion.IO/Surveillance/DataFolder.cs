using Flusion.IO.Runs;
using Flusion.IO.Text;

namespace Flusion.IO.Surveillance;

/// <summary>Reads every release of every signal in a data folder, with the values as they were published.</summary>
internal static class DataFolder
{
    /// <summary>
    /// Places times steps from a signal's first date to its last, which is what its series take in memory.
    /// </summary>
    public const int MostSeriesValues = 20_000_000;

    /// <summary>
    /// Reads a folder, or a single file. A single plain table that no pattern names is taken for the first signal.
    /// </summary>
    public static SurveillanceData Read(
        string folder,
        DataOptions data,
        IReadOnlyDictionary<string, SourceOptions> signals,
        EpiCalendar calendar,
        Workers workers
    )
    {
        var isFile = File.Exists(folder);
        if (!isFile && !Directory.Exists(folder))
        {
            throw new InputException(
                new SourceLine(folder),
                "there is no such folder.",
                "Run \"flusion fetch\" to download the data, or name their folder with --data."
            );
        }

        var root = isFile ? Path.GetDirectoryName(folder) ?? "" : folder;
        var paths = isFile ? [Path.GetFileName(folder)] : FolderListing.PathsIn(folder);
        var tables = isFile ? [] : TablesOfPlaces(paths);
        var locations = data.Locations?.Replace('\\', '/') ?? tables.FirstOrDefault();
        var builtIn = Gazetteer.Of(data.Geography);
        var places = new Gazetteer(
            builtIn,
            locations is null ? null : LocationsFile.Read(Path.Combine(root, locations), builtIn, data.Text)
        );

        var skipped = new PathPatterns(data.Skip, paths);
        var patterns = signals.ToDictionary(
            signal => signal.Key,
            signal => new PathPatterns(signal.Value.Files, paths)
        );
        var fallback =
            isFile && !patterns.Values.Any(pattern => pattern.Matches(paths[0])) ? signals.Keys.FirstOrDefault() : null;
        var reader = new DataFile(places, calendar, data.Text);
        List<Claim> ClaimsOn(string path) =>
            [
                .. signals.Select(signal => new Claim(
                    signal.Key,
                    signal.Value,
                    signal.Key == fallback ? 0 : patterns[signal.Key].RankOf(path)
                )),
            ];
        var dataPaths = paths
            .Where(path => path != locations && !tables.Contains(path) && !skipped.Matches(path))
            .ToList();
        var files = workers.Map(dataPaths, path => reader.Read(Path.Combine(root, path), path, ClaimsOn(path)));

        var found = files.SelectMany(file => file.Releases).ToLookup(each => each.Signal, each => each.Release);
        List<SignalReleases> read =
        [
            .. signals.Select(signal => new SignalReleases(
                signal.Key,
                signal.Value.UnitOfValues,
                signal.Value.StepDays,
                InOrder([.. found[signal.Key]])
            )),
        ];
        read.ForEach(signal => RequireModestSize(signal, folder));

        var warnings = DataWarnings.Of(files, root);
        if (
            locations is null
            && signals.Any(signal => signal.Value.Source == KnownSource.Nhsn && found.Contains(signal.Key))
        )
        {
            warnings.Add($"{folder} has no locations.csv, so rounded populations of 2024 are used.");
        }

        return new SurveillanceData(calendar, places.With(read), read)
        {
            UndatedInputs = locations is null
                ? []
                : [new InputFile(locations, Checksum.OfFile(Path.Combine(root, locations)))],
            Warnings = warnings,
        };
    }

    // The hub's own comes first, and then the one nearest to the top.
    private static List<string> TablesOfPlaces(IEnumerable<string> paths) =>
        [
            .. paths
                .Where(path =>
                    Path.GetFileName(path).StartsWith("locations.", StringComparison.OrdinalIgnoreCase)
                    && TableText.HasTableExtension(path)
                )
                .OrderBy(path => !path.StartsWith("auxiliary-data/", StringComparison.Ordinal))
                .ThenBy(path => path.Length),
        ];

    // The running copies of Italy's season were all published together, also those of regions that stopped reporting
    // early.
    private static List<Release> InOrder(List<Release> releases)
    {
        var newest = releases
            .Where(release => ItalianLayout.IsLatest(release.Source.Path))
            .GroupBy(release => Path.GetDirectoryName(release.Source.Path) ?? "")
            .SelectMany(copies => copies.Select(copy => (copy.Source, Date: copies.Max(release => release.Date))))
            .DistinctBy(copy => copy.Source)
            .ToDictionary(copy => copy.Source, copy => copy.Date);
        var dated = releases.Select(release =>
            newest.TryGetValue(release.Source, out var date) ? release with { Date = date } : release
        );
        return [.. dated.OrderBy(release => release.Date)];
    }

    private static void RequireModestSize(SignalReleases signal, string folder)
    {
        var steps = signal
            .Releases.SelectMany(release => release.Rows)
            .GroupBy(entry => entry.Key, entry => entry.Value)
            .Sum(place =>
                (long)(place.Max(rows => rows[^1].Date.DayNumber) - place.Min(rows => rows[0].Date.DayNumber))
                / signal.StepDays
            );
        if (steps > MostSeriesValues)
        {
            throw InputLimits.Exceeded(
                new SourceLine(folder),
                $"from their first dates to their last, the series of \"{signal.Name}\" have",
                MostSeriesValues,
                "steps"
            );
        }
    }
}
