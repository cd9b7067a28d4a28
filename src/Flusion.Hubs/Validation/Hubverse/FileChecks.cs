using Flusion.Hubs.Rules;

namespace Flusion.Hubs.Validation;

internal sealed class ValidConfig(Lazy<ExtraChecks> extras)
    : Check<HubSubmission>("valid_config", "The hub's configuration can be read.", stops: true)
{
    // Reading is the check: a fault arrives as an exception.
    protected override IEnumerable<Finding> Inspect(HubSubmission file)
    {
        _ = (file.Hub, extras.Value);
        return [];
    }
}

internal sealed class FileName()
    : Check<HubSubmission>("file_name", "The name has the form round-team-model.", stops: true)
{
    protected override IEnumerable<Finding> Inspect(HubSubmission file) =>
        file.ParsedName is not null
            ? []
            :
            [
                new(
                    $"The file is named \"{file.FileName}\".",
                    "Name it as in 2024-01-06-team-model.csv; team and model have only letters, digits and underscores."
                ),
            ];
}

internal sealed class FileLocation() : Check<HubSubmission>("file_location", "The folder is named after the model.")
{
    protected override IEnumerable<Finding> Inspect(HubSubmission file) =>
        file.Folder.Name == file.Name.ModelId
            ? []
            :
            [
                new(
                    $"The file lies in the folder \"{file.Folder.Name}\".",
                    $"Move it to {file.Hub.OutputFolder}/{file.Name.ModelId}/."
                ),
            ];
}

internal sealed class RoundIdValid()
    : Check<HubSubmission>(CheckName, "The round in the name is one of the hub's.", stops: true)
{
    public const string CheckName = "round_id_valid";

    protected override IEnumerable<Finding> Inspect(HubSubmission file)
    {
        var round = file.Name.RoundId;
        if (file.Hub.FindRound(round) is null)
        {
            var rounds = file.Hub.RoundIds.Order(StringComparer.Ordinal).ToList();
            string?[] around =
            [
                rounds.FindLast(id => string.CompareOrdinal(id, round) < 0),
                rounds.Find(id => string.CompareOrdinal(id, round) > 0),
            ];
            yield return new(
                $"The hub has no round {round}.",
                $"Nearest to it: {Wording.List(around.OfType<string>())}. For a new season, update hub-config."
            );
        }
    }
}

internal sealed class FileFormat()
    : Check<HubSubmission>("file_format", "The round accepts this file format.", stops: true)
{
    protected override IEnumerable<Finding> Inspect(HubSubmission file) =>
        file.Round.FileFormats.Contains(file.Name.Extension)
            ? []
            :
            [
                new(
                    $"The round takes no .{file.Name.Extension} files.",
                    $"It takes {Wording.List(file.Round.FileFormats)}."
                ),
            ];
}

internal sealed class FileN() : Check<HubSubmission>(CheckName, "The model has one file for the round.")
{
    public const string CheckName = "file_n";

    /// <summary>
    /// The model's other files for the round, beside this one or in the hub. One of the same name would be replaced.
    /// </summary>
    public static IEnumerable<string> Others(string path, HubConfiguration hub)
    {
        var file = new FileInfo(path);
        return SubmissionName.Parse(file.Name) is not { } name
            ? []
            : new[] { file.Directory, new DirectoryInfo(Path.Combine(hub.Folder, hub.OutputFolder, name.ModelId)) }
                .SelectMany(folder =>
                    folder is { Exists: true } ? folder.EnumerateFiles($"{name.RoundId}-{name.ModelId}.*") : []
                )
                .Where(other => other.Name != file.Name && SubmissionName.Parse(other.Name) is not null)
                .Select(other => other.FullName)
                .Distinct()
                .Order(StringComparer.Ordinal);
    }

    protected override IEnumerable<Finding> Inspect(HubSubmission file) =>
        Others(file.Path, file.Hub)
            .Select(other => new Finding(
                $"The model has a second file for this round, {other}.",
                "Remove one of them."
            ));
}

internal sealed class MetadataExists() : Check<HubSubmission>(CheckName, "The model has a metadata file.")
{
    public const string CheckName = "metadata_exists";

    /// <summary>A model's metadata file in any of these hub folders.</summary>
    public static string? Find(string modelId, params IEnumerable<string?> hubFolders) =>
        hubFolders
            .OfType<string>()
            .SelectMany(folder =>
                MetadataFile.Extensions.Select(extension =>
                    Path.Combine(folder, HubConfiguration.MetadataFolder, modelId + extension)
                )
            )
            .FirstOrDefault(File.Exists);

    // A first submission brings its metadata along, beside its own model-output folder.
    protected override IEnumerable<Finding> Inspect(HubSubmission file) =>
        Find(file.Name.ModelId, file.Hub.Folder, file.Folder.Parent?.Parent?.FullName) is null
            ?
            [
                new(
                    $"There is no {HubConfiguration.MetadataFolder}/{file.Name.ModelId}.yml.",
                    "\"flusion metadata\" writes one for you to complete."
                ),
            ]
            : [];
}
