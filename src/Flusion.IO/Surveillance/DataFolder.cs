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
    /// <param name="folder">The folder or file.</param>
    /// <param name="data">What holds for all files.</param>
    /// <param name="signals">Which files hold each signal.</param>
    /// <param name="calendar">How days fall into weeks.</param>
    /// <param name="workers">Read files side by side.</param>
    /// <param name="mainSignal">
    /// The signal that the run needs. With one, a faulty release costs a warning, until a round needs that release.
    /// Without one, every fault is an error.
    /// </param>
    public static SurveillanceData Read(
        string folder,
        DataOptions data,
        IReadOnlyDictionary<string, SourceOptions> signals,
        EpiCalendar calendar,
        Workers workers,
        string? mainSignal = null
    )
    {
        var listing = DataListing.Of(folder, data, signals);
        var builtIn = Gazetteer.Of(data.Geography);
        var table = FolderPlaces.Find(listing.Root, listing.IsSingleFile ? [] : listing.Paths, builtIn, data);
        var places = new Gazetteer(builtIn, table?.Places);

        var reader = new DataFile(places, calendar, data.Text)
        {
            IsInHub = listing.IsHub,
            Published = PublicationDays.In(listing.Root),
        };
        var paths = listing.DataPaths.Where(path => path != table?.Path).ToList();
        var files = workers.Map(paths, path => reader.Read(listing.FullPathOf(path), path, listing.MatchesOf(path)));

        var faults = files.SelectMany(file => file.Faults).Select(found => found.Release).ToList();
        if (mainSignal is null && faults.Count > 0)
        {
            throw faults[0].Fault;
        }

        List<SignalReleases> read = [.. signals.Select(signal => Collect(signal.Key, signal.Value, files))];
        foreach (var signal in read)
        {
            RequireModestSize(signal, folder);
            if (signal.Name == mainSignal && signal.Releases.Count == 0)
            {
                signal.RequireNewestIsSound();
            }
        }

        var hasNoRows = listing.IsSingleFile && (files.All(file => file.IsSilentlyEmpty) || IsEmptyFile(folder));
        if (mainSignal is not null && hasNoRows)
        {
            throw new InputException(
                new SourceLine(folder),
                "it has no rows of data.",
                "Give a table with rows of date, location and value below its header."
            );
        }

        List<string> warnings = [.. DataWarnings.OfFaults(faults), .. DataWarnings.Of(files, listing.Root)];
        var hasAdmissions = read.Exists(signal =>
            signals[signal.Name].Source == KnownSource.Nhsn && signal.Releases.Count > 0
        );
        if (table is null && hasAdmissions)
        {
            warnings.Add($"{folder} has no locations.csv, so rounded populations of 2024 are used.");
        }

        return new SurveillanceData(calendar, places.With(read), read)
        {
            UndatedInputs = table is null
                ? []
                : [new InputFile(table.Path, Checksum.OfFile(listing.FullPathOf(table.Path)))],
            Warnings = warnings,
            MainSignal = mainSignal,
        };
    }

    /// <exception cref="InputException">
    /// The series would have more than <see cref="MostSeriesValues"/> steps.
    /// </exception>
    public static void RequireModestSize(long steps, string path, string series)
    {
        if (steps > MostSeriesValues)
        {
            var subject = $"from their first dates to their last, {series} have";
            throw InputLimits.Exceeded(new SourceLine(path), subject, MostSeriesValues, "steps");
        }
    }

    /// <summary>Gathers one signal's releases from all files.</summary>
    private static SignalReleases Collect(string name, SourceOptions options, IReadOnlyList<FileReleases> files)
    {
        var found = files.SelectMany(file => file.Releases).Where(each => each.Signal == name);
        var faults = files.SelectMany(file => file.Faults).Where(each => each.Signal == name);
        var releases = ReleaseDates.WithRunningCopiesDated([.. found.Select(each => each.Release)]);
        return new SignalReleases(name, options.UnitOfValues, options.Step, releases)
        {
            Faults = [.. faults.Select(each => each.Release)],
        };
    }

    private static bool IsEmptyFile(string path) => new FileInfo(path) is { LinkTarget: null, Length: 0 };

    private static void RequireModestSize(SignalReleases signal, string folder)
    {
        var steps = 0L;
        foreach (var place in signal.Releases.SelectMany(release => release.Rows).GroupBy(entry => entry.Key))
        {
            var first = place.Min(entry => entry.Value[0].Date);
            var last = place.Max(entry => entry.Value[^1].Date);
            steps += signal.Step.Between(first, last);
        }

        RequireModestSize(steps, folder, $"the series of \"{signal.Name}\"");
    }
}
