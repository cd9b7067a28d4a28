using System.Text.RegularExpressions;
using Flusion.IO.Surveillance;
using Flusion.IO.Tables;

namespace Flusion.Hubs;

/// <summary>
/// Reads observations from a file, or from a folder of releases. Each comes from the newest release that lists it.
/// </summary>
internal static partial class TruthReader
{
    private const string Forms =
        "Give target data (date, location, value), a time series (observation) or an oracle output (oracle_value).";

    // A folder may start with a table of places or a manifest.
    private const int FilesProbed = 5;

    private static readonly string[] TruthFolders = ["target-data", "sorveglianza", "data-truth"];
    private static readonly EnumerationOptions Below = new() { RecurseSubdirectories = true, MaxRecursionDepth = 4 };

    /// <param name="path">A file, a folder of releases, or a hub that has such a folder.</param>
    /// <param name="hub">The forecasts to be scored.</param>
    /// <param name="log">Hears of files in a folder that hold no observations.</param>
    /// <param name="asOf">Leave out releases after this date.</param>
    /// <exception cref="InputException">A file is broken or contradicts itself, or there is no observation.</exception>
    public static Truth Read(string path, HubForecasts hub, IRunLog log, DateOnly? asOf = null) =>
        Read(path, TruthContext.Of(hub), log, asOf);

    public static Truth Read(string path, TruthContext hub, IRunLog log, DateOnly? asOf = null) =>
        Newest(path, ReadReleases(path, hub, log), hub, asOf);

    /// <summary>Reads a table that is in no file.</summary>
    public static Truth Read(ForecastTable table, TruthContext hub) =>
        Newest(table.Path, TruthRelease.Of(table, RowsOf(table, hub) ?? throw NoObservations(table)), hub, asOf: null);

    /// <summary>What each release says, oldest first.</summary>
    public static IEnumerable<Truth> ReadEachRelease(string path, TruthContext hub, IRunLog log) =>
        ReadReleases(path, hub, log)
            .OrderBy(release => release.Date)
            .Select(release => new Truth(release.Outcomes, hub.Calendar));

    private static Truth Newest(string path, IEnumerable<TruthRelease> releases, TruthContext hub, DateOnly? asOf)
    {
        var visible = releases.Where(release => asOf is null || release.Date is null || release.Date <= asOf);
        var newest = new Dictionary<TruthKey, Outcome>();
        foreach (var (key, outcome) in visible.OrderBy(release => release.Date).SelectMany(release => release.Outcomes))
        {
            newest[key] = outcome;
        }

        var truth = new Truth(newest.Where(entry => !entry.Value.IsEmpty), hub.Calendar);
        var subject =
            hub.Targets.Count > 0 ? $" for {Wording.List(hub.Targets.Select(target => $"\"{target}\""), 3)}" : "";
        return truth.Outcomes.Count > 0
            ? truth
            : throw new InputException(
                new SourceLine(path),
                $"it has no observation{subject}{(asOf is { } date ? $" as of {date.Iso()}" : "")}.",
                "Give other data as the truth."
            );
    }

    private static IEnumerable<TruthRelease> ReadReleases(string path, TruthContext hub, IRunLog log)
    {
        var root = TruthFolders.Select(name => Path.Combine(path, name)).FirstOrDefault(Directory.Exists) ?? path;
        var files = Directory.Exists(root) ? FilesIn(root) : [root];
        var layout = files
            .Take(FilesProbed)
            .Select(file => SurveillanceTruth.LayoutOf(file, hub.Text))
            .FirstOrDefault(each => each is not null);
        if (layout is not (null or PlainLayout))
        {
            return SurveillanceTruth.Read(root, layout, hub);
        }

        var releases = FromHubTables(files, hub, log)
            ?? layout switch
            {
                not null => SurveillanceTruth.Read(root, layout, hub),
                null when files is [var only] => throw NoObservations(ForecastTable.Read(only, hub.Text)),
                null => throw new InputException(new SourceLine(root), "no file in it holds observations.", Forms),
            };
        RefuseMixedSignals(root, releases);
        return releases;
    }

    private static List<string> FilesIn(string folder)
    {
        var files = Directory
            .EnumerateFiles(folder, "*", Below)
            .Where(ForecastFile.HasKnownExtension)
            .Order(StringComparer.Ordinal)
            .ToList();

        // Where a hub has both, the oracle output holds all that the time series does, and the categories too.
        var oracle = files.FindAll(file =>
            Path.GetRelativePath(folder, file).StartsWith("oracle-output", StringComparison.Ordinal)
        );
        return oracle.Count > 0 ? oracle : files;
    }

    /// <summary>Null if no file has the columns of a hub's truth.</summary>
    private static List<TruthRelease>? FromHubTables(List<string> files, TruthContext hub, IRunLog log)
    {
        var releases = new List<TruthRelease>();
        var skipped = new List<string>();
        foreach (var table in files.Select(file => ForecastTable.Read(file, hub.Text).WithPartitions()))
        {
            if (RowsOf(table, hub) is { } rows)
            {
                releases.AddRange(TruthRelease.Of(table, rows));
            }
            else
            {
                skipped.Add(table.Path);
            }
        }

        if (skipped.Count > 0 && skipped.Count < files.Count)
        {
            log.Warn($"Skipped for lack of dates and values: {Wording.List(skipped, 3)}.");
        }

        return skipped.Count < files.Count ? releases : null;
    }

    private static IEnumerable<TruthRow>? RowsOf(ForecastTable table, TruthContext hub) =>
        BinTruthRows.Read(table, hub) ?? ObservationRows.Read(table, hub);

    private static InputException NoObservations(ForecastTable table) =>
        new(
            new SourceLine(table.Path),
            $"it holds no observations; its columns are {Wording.List(table.Columns.Select(column => column.Name))}.",
            Forms
        );

    // Admissions and emergency visits have the same columns, so only the files' names keep one from overwriting the
    // other.
    private static void RefuseMixedSignals(string folder, IReadOnlyList<TruthRelease> releases)
    {
        var signals = releases
            .Where(release => release.Outcomes.Keys.Any(key => key.Target is null))
            .Select(release => Path.GetFileName(release.File))
            .DistinctBy(name => VersionInName().Replace(name, ""))
            .ToList();
        if (signals.Count > 1)
        {
            throw new InputException(
                new SourceLine(folder),
                $"{Wording.List(signals, 3)} seem to hold different quantities.",
                "Give one file, or a folder with the releases of one."
            );
        }
    }

    [GeneratedRegex(@"_v[0-9]+|[-_ 0-9]|latest|\..*")]
    private static partial Regex VersionInName();
}
