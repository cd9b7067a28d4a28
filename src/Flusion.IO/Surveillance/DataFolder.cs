using Flusion.IO.Text;

namespace Flusion.IO.Surveillance;

/// <summary>Reads every release of every signal in a data folder, with the values as they were published.</summary>
internal static class DataFolder
{
    /// <summary>Places times steps from a signal's first date to its last, which is what its series take in memory.</summary>
    public const int MostSeriesValues = 20_000_000;

    private const int MostSkipWarnings = 20;

    /// <summary>Reads a folder, or a single file. A single plain table that no pattern names is taken for the first signal.</summary>
    public static SurveillanceData Read(
        string folder, DataOptions data, IReadOnlyDictionary<string, SourceOptions> signals, EpiCalendar calendar, Workers workers)
    {
        var isFile = File.Exists(folder);
        if (!isFile && !Directory.Exists(folder))
        {
            throw new InputException(
                new SourceLine(folder), "there is no such folder.", "Run \"flusion fetch\" to download the data, or name their folder with --data.");
        }

        var root = isFile ? Path.GetDirectoryName(folder) ?? "" : folder;
        var paths = isFile ? [Path.GetFileName(folder)] : FolderListing.PathsIn(folder);
        var tables = isFile ? [] : TablesOfPlaces(paths);
        var locations = data.Locations?.Replace('\\', '/') ?? tables.FirstOrDefault();
        var builtIn = Gazetteer.Of(data.Geography);
        var places = new Gazetteer(builtIn, locations is null ? null : LocationsFile.Read(Path.Combine(root, locations), builtIn, data.Text));

        var skipped = new PathPatterns(data.Skip, paths);
        var patterns = signals.ToDictionary(signal => signal.Key, signal => new PathPatterns(signal.Value.Files, paths));
        var fallback = isFile && !patterns.Values.Any(pattern => pattern.Matches(paths[0])) ? signals.Keys.FirstOrDefault() : null;
        var reader = new DataFile(places, calendar, data.Text);
        var files = workers.Map([.. paths.Where(path => path != locations && !tables.Contains(path) && !skipped.Matches(path))], path => reader.Read(
            Path.Combine(root, path),
            path,
            [.. signals.Select(signal => new Claim(signal.Key, signal.Value, signal.Key == fallback ? 0 : patterns[signal.Key].RankOf(path)))]));

        var releases = files.SelectMany(file => file.Releases).ToLookup(found => found.Signal);
        List<SignalReleases> read = [.. signals.Select(signal => new SignalReleases(
            signal.Key, signal.Value.UnitOfValues, signal.Value.StepDays, InOrder([.. releases[signal.Key].Select(found => found.Release)])))];
        read.ForEach(signal => RequireModestSize(signal, folder));

        // Other layouts spread one download over several files, each with some of the places.
        var shrunk = releases.SelectMany(signal => Shrinking(
            signal.Where(found => found.Layout is PlainLayout or NhsnLayout or NsspLayout).Select(found => found.Release), root));
        var usesBuiltInPopulations = locations is null && signals.Any(signal => signal.Value.Source == KnownSource.Nhsn && releases.Contains(signal.Key));
        return new SurveillanceData(calendar, places.With(read.SelectMany(signal => signal.Releases).SelectMany(release => release.Rows.Keys)), read)
        {
            UndatedInputs = locations is null ? [] : [Checksummed(root, locations)],
            Warnings =
            [
                .. Shortened([.. files.SelectMany(file => file.Skipped)]),
                .. files.SelectMany(file => file.Warnings).Concat(shrunk).Distinct(),
                .. usesBuiltInPopulations ? [$"{folder} has no locations.csv, so rounded populations of 2024 are used."] : Array.Empty<string>(),
            ],
        };
    }

    // The hub's own comes first, and then the one nearest to the top.
    private static List<string> TablesOfPlaces(IEnumerable<string> paths) =>
    [
        .. paths.Where(path => Path.GetFileName(path).StartsWith("locations.", StringComparison.OrdinalIgnoreCase) && TableText.HasTableExtension(path))
            .OrderBy(path => !path.StartsWith("auxiliary-data/", StringComparison.Ordinal))
            .ThenBy(path => path.Length),
    ];

    private static InputFile Checksummed(string root, string path)
    {
        using var file = FileBytes.Read(Path.Combine(root, path));
        return new InputFile(path, file.Sha256());
    }

    // The running copies of Italy's season were all published together, also those of regions that stopped reporting early.
    private static List<Release> InOrder(List<Release> releases)
    {
        var newest = releases.Where(release => ItalianLayout.IsLatest(release.Source.Path))
            .GroupBy(release => Path.GetDirectoryName(release.Source.Path) ?? "")
            .SelectMany(copies => copies.Select(copy => (copy.Source, Date: copies.Max(release => release.Date))))
            .DistinctBy(copy => copy.Source)
            .ToDictionary(copy => copy.Source, copy => copy.Date);
        var dated = releases.Select(release => newest.TryGetValue(release.Source, out var date) ? release with { Date = date } : release);
        return [.. dated.OrderBy(release => release.Date)];
    }

    private static void RequireModestSize(SignalReleases signal, string folder)
    {
        var steps = signal.Releases.SelectMany(release => release.Rows).GroupBy(entry => entry.Key, entry => entry.Value)
            .Sum(place => (long)(place.Max(rows => rows[^1].Date.DayNumber) - place.Min(rows => rows[0].Date.DayNumber)) / signal.StepDays);
        if (steps > MostSeriesValues)
        {
            throw InputLimits.Exceeded(
                new SourceLine(folder), $"from their first dates to their last, the series of \"{signal.Name}\" have", MostSeriesValues, "steps");
        }
    }

    private static IEnumerable<string> Shrinking(IEnumerable<Release> releases, string root)
    {
        var ordered = releases.OrderBy(release => release.Date).ToList();
        return ordered.Zip(ordered.Skip(1))
            .Where(pair => pair.Second.Date > pair.First.Date && 2 * pair.Second.Rows.Count < pair.First.Rows.Count)
            .Select(pair => $"{Path.Combine(root, pair.Second.Source.Path)}: only {Wording.Count(pair.Second.Rows.Count, "place")} found in the release of "
                + $"{pair.Second.Date.Iso()}, after {pair.First.Rows.Count.Text()} in the one before.");
    }

    private static IEnumerable<string> Shortened(List<string> warnings) => warnings.Count <= MostSkipWarnings
        ? warnings
        : warnings.Take(MostSkipWarnings).Append(
            $"{Wording.Count(warnings.Count - MostSkipWarnings, "more file")} skipped. "
            + "The key \"skip\" under data: in the configuration silences these warnings.");
}
