using System.Text.RegularExpressions;
using Flusion.IO.Runs;
using Flusion.IO.Surveillance;
using Flusion.IO.Text;

namespace Flusion.Hubs.Rules;

/// <summary>A hubverse hub's rules: <c>tasks.json</c> and <c>admin.json</c>, in schema versions 2 to 6.</summary>
internal sealed partial class HubConfiguration
{
    public const string ConfigFolder = "hub-config";
    public const string MetadataFolder = "model-metadata";
    public const string UsualOutputFolder = "model-output";

    private const int OldestVersion = 2;
    private const int NewestVersion = 6;

    private readonly Dictionary<string, RoundDefinition> roundsById = [];
    private readonly Dictionary<string, ColumnType> columnTypes;

    private HubConfiguration(string folder, JsonPart tasks, JsonPart admin)
    {
        Folder = folder;
        SchemaVersion = VersionOf(tasks["schema_version"]);
        TimeZoneId = admin["timezone"].Text();
        OutputFolder = admin.Optional("model_output_dir")?.Text() ?? UsualOutputFolder;
        var reader = new RoundReader(
            SchemaVersion.Major,
            tasks.Optional("derived_task_ids"),
            RoundReader.FileFormats(admin["file_format"])
        );
        var rounds = new List<RoundDefinition>();
        foreach (var entry in tasks["rounds"].SomeItems())
        {
            rounds.Add(reader.Read(entry));
            if (rounds[^1].RoundIds.FirstOrDefault(id => !roundsById.TryAdd(id, rounds[^1])) is { } repeated)
            {
                throw entry.Fault($"defines the round {repeated} a second time");
            }
        }

        Rounds = rounds;
        columnTypes = ColumnTypesOf(
            [.. rounds.SelectMany(round => round.ModelTasks)],
            tasks.Optional("output_type_id_datatype")
        );
    }

    /// <summary>The hub's root, as the user gave it.</summary>
    public string Folder { get; }

    public Version SchemaVersion { get; }

    /// <summary>The zone in which submission windows open and close, such as US/Eastern.</summary>
    public string TimeZoneId { get; }

    /// <summary>The folder of submissions, below <see cref="Folder"/>.</summary>
    public string OutputFolder { get; }

    public IReadOnlyList<RoundDefinition> Rounds { get; }

    public IReadOnlyCollection<string> RoundIds => roundsById.Keys;

    public static bool ExistsIn(string folder) => File.Exists(Path.Combine(folder, ConfigFolder, "tasks.json"));

    /// <summary>The full path of the hub that a file or folder lies in, or is; null if there is none.</summary>
    public static string? FolderAround(string path)
    {
        // A submission lies in a model's folder, in the output folder, in the hub.
        const int LevelsBelowHub = 3;
        var folder = path.Length > 0 ? Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)) : null;
        for (
            var level = 0;
            level <= LevelsBelowHub && folder is not null;
            level++, folder = Path.GetDirectoryName(folder)
        )
        {
            if (ExistsIn(folder))
            {
                return folder;
            }
        }

        return null;
    }

    /// <exception cref="InputException">A file is missing, or lacks the structure of its schema.</exception>
    public static HubConfiguration Read(string folder) =>
        new(
            folder,
            JsonPart.Read(Path.Combine(folder, ConfigFolder, "tasks.json")),
            JsonPart.Read(Path.Combine(folder, ConfigFolder, "admin.json"))
        );

    public RoundDefinition? FindRound(string roundId) => roundsById.GetValueOrDefault(roundId);

    /// <summary>The type of a column, which is the same in every round; text for a column that the hub lacks.</summary>
    public ColumnType TypeOf(string column) => columnTypes.GetValueOrDefault(column, ColumnType.Character);

    /// <summary>The path of a file in <c>hub-config</c>.</summary>
    public string ConfigFile(string name) => Path.Combine(Folder, ConfigFolder, name);

    /// <summary>The files that shape a submission, for a run's record.</summary>
    public IReadOnlyList<InputFile> Checksums() =>
        [
            .. new[]
            {
                $"{ConfigFolder}/admin.json",
                $"{ConfigFolder}/tasks.json",
                $"{ConfigFolder}/validations.yml",
                HubPlaces.UsualFile,
            }
                .Where(file => File.Exists(Path.Combine(Folder, file)))
                .Select(file => new InputFile(file, Checksum.OfFile(Path.Combine(Folder, file)))),
        ];

    private static Version VersionOf(JsonPart address)
    {
        if (VersionPattern().Match(address.Text()) is not { Success: true } match)
        {
            throw address.Fault("names no version such as v6.0.0");
        }

        var version = Version.Parse(match.Groups[1].Value);
        if (version.Major is < OldestVersion or > NewestVersion)
        {
            throw address.Fault(
                $"is version {version}, but only versions {OldestVersion} to {NewestVersion} can be read"
            );
        }

        return version;
    }

    private static Dictionary<string, ColumnType> ColumnTypesOf(
        IReadOnlyList<ModelTask> tasks,
        JsonPart? declaredIdType
    )
    {
        var outputs = tasks.SelectMany(task => task.Outputs).ToList();
        var types = tasks
            .SelectMany(task => task.TaskIds)
            .GroupBy(id => id.Key, id => id.Value.Type)
            .ToDictionary(column => column.Key, column => ColumnTypes.Holding(column.OfType<ColumnType>()));
        types[RoundDefinition.ValueColumn] = ColumnTypes.Holding(outputs.Select(output => output.ValueType));
        var declared = declaredIdType?.OneOf("auto", "character", "double", "integer", "logical", "Date");
        types[RoundDefinition.OutputIdColumn] = declared is { } name and not "auto"
            ? Enum.Parse<ColumnType>(name, ignoreCase: true)
            : ColumnTypes.Holding(
                outputs.Select(output => output.Samples?.IdType ?? output.Ids.Type).OfType<ColumnType>()
            );
        return types;
    }

    [GeneratedRegex(@"v([0-9]{1,4}\.[0-9]{1,4}\.[0-9]{1,4})")]
    private static partial Regex VersionPattern();
}
