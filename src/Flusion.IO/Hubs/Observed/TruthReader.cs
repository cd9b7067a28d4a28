using System.Globalization;
using System.Text.RegularExpressions;

namespace Flusion.IO.Hubs;

/// <summary>Reads observations from a file, or from a folder of releases. Each comes from the newest release that lists it.</summary>
internal static partial class TruthReader
{
    private static readonly string[] TruthFolders = ["target-data", "sorveglianza", "data-truth"];
    private static readonly EnumerationOptions Below = new() { RecurseSubdirectories = true, MaxRecursionDepth = 4 };

    /// <param name="path">A file, a folder of releases, or a hub that has such a folder.</param>
    /// <param name="hub">The forecasts to be scored.</param>
    /// <param name="log">Hears of files in a folder that hold no observations.</param>
    /// <param name="asOf">Leave out releases after this date.</param>
    /// <exception cref="InputException">A file is broken or contradicts itself, or there is no observation.</exception>
    public static Truth Read(string path, HubForecasts hub, IRunLog log, DateOnly? asOf = null) => Read(path, TruthContext.Of(hub), log, asOf);

    public static Truth Read(string path, TruthContext hub, IRunLog log, DateOnly? asOf = null) => Newest(path, ReadReleases(path, hub, log), hub, asOf);

    /// <summary>Reads a table that is in no file.</summary>
    public static Truth Read(ForecastTable table, TruthContext hub) =>
        Newest(table.Path, ReadReleases(table.Path, [table], isFolder: false, hub, SilentLog.Instance), hub, asOf: null);

    /// <summary>What each release says, oldest first.</summary>
    public static IEnumerable<Truth> ReadEachRelease(string path, TruthContext hub, IRunLog log) =>
        ReadReleases(path, hub, log).OrderBy(release => release.Date).Select(release => new Truth(release.Outcomes, hub.Calendar));

    private static Truth Newest(string path, List<TruthRelease> releases, TruthContext hub, DateOnly? asOf)
    {
        var newest = new Dictionary<TruthKey, Outcome>();
        foreach (var (key, outcome) in releases.Where(each => !(each.Date > asOf)).OrderBy(each => each.Date).SelectMany(each => each.Outcomes))
        {
            newest[key] = outcome;
        }

        var truth = new Truth(newest.Where(entry => !entry.Value.IsEmpty), hub.Calendar);
        return truth.Outcomes.Count > 0 ? truth : throw new InputException(
            new SourceLine(path), $"it has no observation{(asOf is { } date ? $" as of {date.Iso()}" : "")}.", "Give other data as the truth.");
    }

    private static List<TruthRelease> ReadReleases(string path, TruthContext hub, IRunLog log)
    {
        var isFolder = Directory.Exists(path);
        return ReadReleases(path, (isFolder ? FilesIn(path) : [path]).Select(file => ForecastTable.Read(file, hub.Text)), isFolder, hub, log);
    }

    private static List<TruthRelease> ReadReleases(string path, IEnumerable<ForecastTable> tables, bool isFolder, TruthContext hub, IRunLog log)
    {
        var releases = new List<TruthRelease>();
        foreach (var table in tables)
        {
            if (RowsOf(table, hub) is { } rows)
            {
                releases.AddRange(ReleasesOf(table, rows));
            }
            else if (isFolder)
            {
                log.Warn($"Skipped {table.Path}: it has no columns of dates and values.");
            }
            else
            {
                throw new InputException(
                    new SourceLine(path),
                    $"it holds no observations; its columns are {Wording.List(table.Columns.Select(column => column.Name))}.",
                    "Give target data (date, location, value), a time series (observation) or an oracle output (oracle_value).");
            }
        }

        RefuseMixedSignals(path, releases);
        return releases;
    }

    private static List<string> FilesIn(string folder)
    {
        var root = TruthFolders.Select(name => Path.Combine(folder, name)).FirstOrDefault(Directory.Exists) ?? folder;
        var files = Directory.EnumerateFiles(root, "*", Below).Where(ForecastFile.HasKnownExtension).Order(StringComparer.Ordinal).ToList();

        // Where a hub has both, the oracle output holds all that the time series does, and the categories too.
        return files.FindAll(file => Path.GetRelativePath(root, file).StartsWith("oracle-output", StringComparison.Ordinal)) is { Count: > 0 } oracle ? oracle : files;
    }

    private static IEnumerable<TruthRow>? RowsOf(ForecastTable table, TruthContext hub)
    {
        var onlyPlace = ItalianName().Match(Path.GetFileName(table.Path)) is { Success: true } name
            ? Italy.Geography.Find(name.Groups["place"].Value)?.Code
            : null;
        return BinTruthRows.Read(table, hub) ?? (ObservationRows.Recognises(table) ? ObservationRows.Read(table, hub, onlyPlace) : null);
    }

    private static IEnumerable<TruthRelease> ReleasesOf(ForecastTable table, IEnumerable<TruthRow> rows) => rows.GroupBy(row => row.AsOf).Select(release =>
    {
        var merged = new Dictionary<TruthKey, TruthRow>();
        foreach (var row in release)
        {
            merged[row.Key] = merged.TryGetValue(row.Key, out var earlier) ? Merge(table, earlier, row) : row;
        }

        var date = release.Key ?? WeekInName(table.Path) ?? merged.Keys.Max(key => key.TargetEndDate);
        return new TruthRelease(table.Path, date, merged.ToDictionary(entry => entry.Key, entry => entry.Value.Outcome));
    });

    private static TruthRow Merge(ForecastTable table, TruthRow earlier, TruthRow later)
    {
        var (first, second) = (earlier.Outcome, later.Outcome);
        if (Math.Abs(first.Value - second.Value) > 0)
        {
            throw new InputException(
                table.Where(later.Row),
                $"this row gives {second.Value.Text()} for {later.Key.Location}, but {table.NameOf(earlier.Row)} gives {first.Value.Text()} for the same date.",
                "Keep one of the two, or tell releases apart in a column as_of, and quantities in a column target.");
        }

        var kept = double.IsNaN(first.Value) ? later : earlier;
        return kept with
        {
            Outcome = kept.Outcome with
            {
                Categories = [.. first.Categories.Union(second.Categories)],
                Reached = second.Reached is null ? first.Reached : first.Reached?.Union(second.Reached) ?? second.Reached,
            },
        };
    }

    // A region that reported late ends a week before its release's name.
    private static DateOnly? WeekInName(string path) =>
        ItalianName().Match(Path.GetFileName(path)) is { Success: true } name && name.Groups["year"].Success
        && new EpiWeek(int.Parse(name.Groups["year"].ValueSpan, CultureInfo.InvariantCulture), int.Parse(name.Groups["week"].ValueSpan, CultureInfo.InvariantCulture))
            is var week && EpiCalendar.Iso.Exists(week)
            ? EpiCalendar.Iso.WeekEnd(week)
            : null;

    // Admissions and emergency visits have the same columns, so only the files' names keep one from overwriting the other.
    private static void RefuseMixedSignals(string folder, List<TruthRelease> releases)
    {
        var signals = releases.Where(release => release.Outcomes.Keys.Any(key => key.Target is null))
            .Select(release => Path.GetFileName(release.File))
            .DistinctBy(name => ItalianName().Match(name) is { Success: true } italian ? italian.Groups["signal"].Value : VersionInName().Replace(name, ""))
            .ToList();
        if (signals.Count > 1)
        {
            throw new InputException(
                new SourceLine(folder), $"{Wording.List(signals, 3)} seem to hold different quantities.", "Give one file, or a folder with the releases of one.");
        }
    }

    [GeneratedRegex("^(?<place>[a-z_]+)-(latest|(?<year>[0-9]{4})_(?<week>[0-9]{1,2}))-(?<signal>[^.]+)")]
    private static partial Regex ItalianName();

    [GeneratedRegex(@"[-_ 0-9]|latest|\..*")]
    private static partial Regex VersionInName();

    private sealed record TruthRelease(string File, DateOnly? Date, Dictionary<TruthKey, Outcome> Outcomes);
}
