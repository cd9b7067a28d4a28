using Flusion.Hubs.Rules;

namespace Flusion.Hubs.Validation;

/// <summary>Validates files of any layout, each by the rules that apply to it.</summary>
internal sealed record ValidationRun
{
    /// <summary>The hub; if null, the one that each file lies in.</summary>
    public string? Hub { get; init; }

    /// <summary>Set to check the submission window too.</summary>
    public TimeProvider? Clock { get; init; }

    /// <summary>Replaces the hub's <c>derived_task_ids</c>.</summary>
    public IReadOnlyList<string>? DerivedTaskIds { get; init; }

    /// <summary>A row for each file and check.</summary>
    public static ResultTable ToTable(IEnumerable<FileReport> reports) =>
        ResultTable.Of(
            reports.SelectMany(report => report.Results.Select(result => (report.File, Result: result))),
            ("file", row => row.File),
            ("check", row => row.Result.Check),
            ("result", row => row.Result.Verdict.ToString().ToLowerInvariant()),
            ("message", row => row.Result.Message)
        );

    /// <param name="paths">Forecast files, metadata files, or folders of either.</param>
    /// <param name="workers">Files are checked side by side.</param>
    /// <param name="log">Told of the progress over many files.</param>
    /// <exception cref="InputException">There are no rules to check a file by.</exception>
    public IReadOnlyList<FileReport> Validate(IReadOnlyList<string> paths, Workers workers, IRunLog log)
    {
        if (Hub is not null && !Directory.Exists(Hub))
        {
            throw new InputException($"There is no folder \"{Hub}\".", "Give --hub the root of a copy of the hub.");
        }

        var files = paths
            .SelectMany(FilesIn)
            .Distinct()
            .Select(path => (Path: path, Hub: Hub ?? HubConfiguration.FolderAround(path)))
            .ToList();
        var validators = files
            .Select(file => file.Hub)
            .OfType<string>()
            .Distinct()
            .ToDictionary(hub => hub, hub => new HubValidator(hub) { Clock = Clock, DerivedTaskIds = DerivedTaskIds });
        using var progress = (files.Count > 50 ? log : SilentLog.Instance).Start("Files", files.Count);
        return workers.Map(files, file =>
        {
            var report = ValidateFile(file.Path, file.Hub, validators);
            progress.Advance();
            return report;
        });
    }

    private FileReport ValidateFile(string path, string? hub, Dictionary<string, HubValidator> validators)
    {
        var isConfigured = hub is not null && HubConfiguration.ExistsIn(hub);
        if (!isConfigured && FixedRulesValidator.Validate(path, hub, checkWindow: Clock is not null) is { } report)
        {
            return report;
        }

        if (hub is null)
        {
            throw NoHub(path);
        }

        return validators[hub].Validate(path);
    }

    private static InputException NoHub(string path) =>
        new(
            new SourceLine(path),
            File.Exists(path) ? "the file lies in no hub." : "there is no such file.",
            "Check the path, and name the hub with --hub."
        );

    private static IEnumerable<string> FilesIn(string path)
    {
        if (string.IsNullOrWhiteSpace(path))
        {
            throw new InputException("A file's name is empty.", "Give a path.");
        }

        if (!Directory.Exists(path))
        {
            return [path];
        }

        return new DirectoryInfo(Path.TrimEndingDirectorySeparator(path)).Name == HubConfiguration.MetadataFolder
            ? Directory
                .EnumerateFiles(path)
                .Where(file => MetadataFile.Extensions.Contains(Path.GetExtension(file)))
                .Order(StringComparer.Ordinal)
            : HubFiles.Open([path]).Files.Select(file => file.Path);
    }
}
