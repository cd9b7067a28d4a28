using System.Text.RegularExpressions;
using Flusion.IO.Surveillance;
using Flusion.IO.Tables;
using Flusion.IO.Text;

namespace Flusion.Hubs;

/// <summary>
/// Turns a file, or a folder of releases, into the outcomes of a hub's tasks. Each comes from the newest release that
/// lists it. Series of observations are read as a data folder's are.
/// </summary>
internal static partial class TruthReader
{
    /// <param name="path">A file, a folder of releases, or a hub that has such a folder.</param>
    /// <param name="hub">The forecasts to be scored.</param>
    /// <param name="log">Hears of files and releases that were left out.</param>
    /// <param name="asOf">Leave out releases after this date.</param>
    /// <exception cref="InputException">A release that is needed is faulty, or there is no observation.</exception>
    public static Truth Read(string path, HubForecasts hub, IRunLog log, DateOnly? asOf = null) =>
        Read(path, TruthContext.Of(hub), log, asOf);

    public static Truth Read(string path, TruthContext hub, IRunLog log, DateOnly? asOf = null) =>
        Newest(path, ReadReleases(path, hub, log, asOf), hub, asOf);

    /// <summary>Reads a table that is in no file.</summary>
    public static Truth Read(ForecastTable table, TruthContext hub)
    {
        var header = new TableHeader([.. table.Columns.Select(column => column.Name)], new SourceLine(table.Path));
        if (AnswerTables.Matches(header))
        {
            return Newest(table.Path, AnswerTables.Read([table], hub, asOf: null), hub, asOf: null);
        }

        if (header.Has("output_type"))
        {
            throw TruthFiles.AreForecasts(table.Path);
        }

        if (UndescribedFiles.LayoutOf(header) is not PlainLayout)
        {
            throw TruthFiles.NoObservations(table.Path, header.Names);
        }

        var read = (ReaderFor(hub) with { Text = TablesInMemory.Text }).Read(table.ToText());
        var releases = OutcomesOf(SeriesIn([read]), hub, SilentLog.Instance, asOf: null);
        return Newest(table.Path, releases, hub, asOf: null);
    }

    /// <summary>What each release says. Those of one target come oldest first.</summary>
    public static IEnumerable<Truth> ReadEachRelease(string path, TruthContext hub, IRunLog log) =>
        ReadReleases(path, hub, log, asOf: null).Select(outcomes => new Truth(outcomes, hub.Calendar));

    private static Truth Newest(
        string path,
        IEnumerable<Dictionary<TruthKey, Outcome>> releases,
        TruthContext hub,
        DateOnly? asOf
    )
    {
        var newest = new Dictionary<TruthKey, Outcome>();
        foreach (var (key, outcome) in releases.SelectMany(release => release))
        {
            newest[key] = outcome;
        }

        var truth = new Truth(newest.Where(entry => !entry.Value.IsEmpty), hub.Calendar);
        if (truth.Outcomes.Count == 0)
        {
            var targets = hub.Targets.Select(target => $"\"{target}\"");
            var subject = hub.Targets.Count > 0 ? $" for {Wording.List(targets, 3)}" : "";
            var when = asOf is { } date ? $" as of {date.Iso()}" : "";
            throw new InputException(
                new SourceLine(path),
                $"it has no observation{subject}{when}.",
                "Give other data as the truth."
            );
        }

        return truth;
    }

    private static IEnumerable<Dictionary<TruthKey, Outcome>> ReadReleases(
        string path,
        TruthContext hub,
        IRunLog log,
        DateOnly? asOf
    )
    {
        var files = new TruthFiles(path, hub.Text ?? TextOptions.Default);
        if (files.AreAnswers)
        {
            var tables = files.Paths.Select(file => ForecastTable.Read(file, hub.Text).WithPartitions());
            return AnswerTables.Read(tables, hub, asOf);
        }

        files.RefuseForecasts();
        var series = ReadAsConfigured(path, files, hub) ?? ReadUndescribed(files, hub, log);
        return OutcomesOf(series, hub, log, asOf);
    }

    private static List<SignalReleases>? ReadAsConfigured(string path, TruthFiles files, TruthContext hub)
    {
        try
        {
            return hub.Configured?.Read(path, hub);
        }
        catch (InputException) when (files.Layout is not null)
        {
            // The truth need not look like the data: it may have the usual columns where the data have their own.
            return null;
        }
    }

    private static List<SignalReleases> ReadUndescribed(TruthFiles files, TruthContext hub, IRunLog log)
    {
        var layout = files.Layout ?? throw files.Unrecognised();
        var read = ReaderFor(hub).Read(files.Root, files.Paths, layout);
        if (layout is PlainLayout)
        {
            RefuseMixedSignals(files.Root, read);
            foreach (var warning in DataWarnings.OfFiles(read))
            {
                log.Warn(warning);
            }
        }

        return SeriesIn(read);
    }

    private static UndescribedFiles ReaderFor(TruthContext hub)
    {
        var places = hub.Places.Geography.Locations;
        var rules = new TruthRules
        {
            OtherIdNames = hub.OtherIdNames,
            OnlyPlace = places.Count == 1 ? places[0].Code.Value : null,
        };
        return new UndescribedFiles(hub.Calendar, hub.Places.Known, rules, hub.Text ?? TextOptions.Default)
        {
            DiseaseTarget = hub.Targets.Count > 0 ? hub.Targets[0] : null,
        };
    }

    /// <summary>The releases of each target. A file that failed as a whole counts against all of them.</summary>
    private static List<SignalReleases> SeriesIn(IReadOnlyList<FileReleases> files)
    {
        var releases = files
            .SelectMany(file => file.Releases)
            .ToLookup(found => found.Release.Target, found => found.Release);
        var faults = files
            .SelectMany(file => file.Faults)
            .ToLookup(found => found.Release.Dates?.Target, found => found.Release);
        var targets = releases
            .Select(group => group.Key)
            .Union(faults.Select(group => group.Key).Where(target => target is not null));
        var series = new List<SignalReleases>();
        foreach (var target in targets.DefaultIfEmpty())
        {
            var dated = ReleaseDates.WithRunningCopiesDated([.. releases[target]]);
            series.Add(
                new SignalReleases(target ?? "", SignalUnit.Rate, Period.Day, dated)
                {
                    Faults = [.. faults[target].Union(faults[null])],
                }
            );
        }

        return series;
    }

    private static IEnumerable<Dictionary<TruthKey, Outcome>> OutcomesOf(
        List<SignalReleases> series,
        TruthContext hub,
        IRunLog log,
        DateOnly? asOf
    )
    {
        bool IsOut(Release? release) => !((release?.PublishedOn ?? release?.Date) > asOf);

        var visible = new List<SignalReleases>();
        foreach (var signal in series)
        {
            var known = signal with
            {
                Releases = [.. signal.Releases.Where(IsOut)],
                Faults = [.. signal.Faults.Where(faulty => IsOut(faulty.Dates))],
            };
            var target =
                signal.Releases.Count > 0
                    ? signal.Releases[0].Target
                    : signal.Faults.Select(faulty => faulty.Dates?.Target).FirstOrDefault();
            if (hub.IsNeeded(target))
            {
                known.RequireNewestIsSound();
            }

            visible.Add(known);
        }

        foreach (var warning in DataWarnings.OfFaults(visible.SelectMany(signal => signal.Faults)))
        {
            log.Warn(warning);
        }

        return visible.SelectMany(signal => signal.Releases).Select(release => OutcomesOf(release, hub));
    }

    private static Dictionary<TruthKey, Outcome> OutcomesOf(Release release, TruthContext hub)
    {
        var target = hub.SpellingOf(release.Target);
        var outcomes = new Dictionary<TruthKey, Outcome>();
        foreach (var (place, rows) in release.Rows)
        {
            var location = hub.Places.Resolve(place.Value);
            foreach (var row in rows)
            {
                outcomes[new TruthKey(location, row.Date, target) { OtherIds = release.OtherIds }] = new Outcome(
                    row.Value
                );
            }
        }

        return outcomes;
    }

    // Admissions and emergency visits have the same columns, so only the files' names keep one from overwriting the
    // other.
    private static void RefuseMixedSignals(string folder, IEnumerable<FileReleases> files)
    {
        var signals = files
            .SelectMany(file => file.Releases)
            .Where(found => found.Release.Target is null)
            .Select(found => Path.GetFileName(found.Release.Source.Path))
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
