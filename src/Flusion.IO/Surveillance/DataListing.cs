namespace Flusion.IO.Surveillance;

/// <summary>The files of a data folder, and which signals' path patterns name each.</summary>
internal sealed class DataListing
{
    private readonly IReadOnlyDictionary<string, SourceOptions> signals;
    private readonly Dictionary<string, PathPatterns> patterns;

    // The signal that a single file is taken for if no pattern names it.
    private readonly string? fallback;

    private DataListing(string folder, DataOptions data, IReadOnlyDictionary<string, SourceOptions> signals)
    {
        this.signals = signals;
        IsSingleFile = File.Exists(folder);
        IsHub = !IsSingleFile && HubClone.Is(folder);
        Root = IsSingleFile ? Path.GetDirectoryName(folder) ?? "" : folder;

        var allPatterns = signals.Values.SelectMany(signal => signal.Files).ToList();
        Paths = IsSingleFile
            ? [Path.GetFileName(folder)]
            : [.. FolderListing.PathsIn(folder).Where(path => !IsHub || !HubClone.IsWorkFile(path, allPatterns))];

        var skipped = new PathPatterns(data.Skip, Paths);
        DataPaths =
        [
            .. Paths.Where(path => !skipped.Matches(path) && (IsSingleFile || !FolderPlaces.HasUsualName(path))),
        ];
        patterns = signals.ToDictionary(signal => signal.Key, signal => new PathPatterns(signal.Value.Files, Paths));
        if (IsSingleFile && !patterns.Values.Any(pattern => pattern.Matches(Paths[0])))
        {
            fallback = signals.Keys.FirstOrDefault();
        }
    }

    public bool IsSingleFile { get; }

    /// <summary>Whether the folder is a copy of a hub.</summary>
    public bool IsHub { get; }

    public string Root { get; }

    /// <summary>Every file, below <see cref="Root"/> and with forward slashes.</summary>
    public IReadOnlyList<string> Paths { get; }

    /// <summary>The files that may hold observations.</summary>
    public IReadOnlyList<string> DataPaths { get; }

    /// <exception cref="InputException">There is no such folder or file.</exception>
    public static DataListing Of(string folder, DataOptions data, IReadOnlyDictionary<string, SourceOptions> signals)
    {
        if (!File.Exists(folder) && !Directory.Exists(folder))
        {
            throw new InputException(
                new SourceLine(folder),
                "there is no such folder.",
                "Run \"flusion fetch\" to download the data, or name their folder with --data."
            );
        }

        return new DataListing(folder, data, signals);
    }

    public string FullPathOf(string path) => Path.Combine(Root, path);

    public List<SignalMatch> MatchesOf(string path) =>
        [.. signals.Select(signal => new SignalMatch(signal.Key, signal.Value, RankOf(signal.Key, path)))];

    private int? RankOf(string signal, string path) => signal == fallback ? 0 : patterns[signal].RankOf(path);
}
