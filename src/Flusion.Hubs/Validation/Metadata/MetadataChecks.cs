using Flusion.Hubs.Rules;

namespace Flusion.Hubs.Validation;

internal sealed class MetadataSchemaExists()
    : Check<MetadataFile>(CheckName, "The hub has a metadata schema.", stops: true)
{
    public const string CheckName = "metadata_schema_exists";

    protected override IEnumerable<Finding> Inspect(MetadataFile file) =>
        file.HasSchema
            ? []
            : [new($"There is no {file.SchemaPath}.", "Take a fresh copy of the hub's hub-config folder.")];
}

internal sealed class MetadataFileExists()
    : Check<MetadataFile>("metadata_file_exists", "The file is there.", stops: true)
{
    protected override IEnumerable<Finding> Inspect(MetadataFile file) =>
        File.Exists(file.Path)
            ? []
            : [new($"There is no file {file.Path}.", "Check the path; \"flusion metadata\" writes a new one.")];
}

internal sealed class MetadataFileExt()
    : Check<MetadataFile>("metadata_file_ext", "The extension is .yml or .yaml.", stops: true)
{
    protected override IEnumerable<Finding> Inspect(MetadataFile file) =>
        MetadataFile.Extensions.Contains(Path.GetExtension(file.Path))
            ? []
            : [new($"The extension is \"{Path.GetExtension(file.Path)}\".", "Use .yml or .yaml.")];
}

internal sealed class MetadataFileLocation()
    : Check<MetadataFile>("metadata_file_location", "The file lies in the folder of metadata.", stops: true)
{
    protected override IEnumerable<Finding> Inspect(MetadataFile file) =>
        MetadataFile.FolderOf(file.Path) == HubConfiguration.MetadataFolder
            ? []
            :
            [
                new(
                    $"The file lies in the folder \"{MetadataFile.FolderOf(file.Path)}\".",
                    $"Move it to {HubConfiguration.MetadataFolder}/."
                ),
            ];
}

internal sealed class MetadataMatchesSchema()
    : Check<MetadataFile>("metadata_matches_schema", "The content matches the hub's schema.", stops: true)
{
    protected override IEnumerable<Finding> Inspect(MetadataFile file) =>
        new MetadataSchema(file.Schema).FaultsIn(file.Content);
}

internal sealed class MetadataFileName()
    : Check<MetadataFile>("metadata_file_name", "The file is named after the model that it describes.", stops: true)
{
    protected override IEnumerable<Finding> Inspect(MetadataFile file)
    {
        var stem = Path.GetFileNameWithoutExtension(file.Path);
        var team = file.Text("team_abbr");
        var model = file.Text("model_abbr");
        var id = file.Text("model_id") ?? (team is null || model is null ? null : $"{team}-{model}");
        if (id is null)
        {
            yield return new(
                "The file does not say which model it describes.",
                "Give model_id, or team_abbr and model_abbr."
            );
        }
        else if (id != stem)
        {
            yield return new(
                $"The file is named \"{stem}\", but describes \"{id}\".",
                "Rename the file, or correct the ids in it."
            );
        }
    }
}
