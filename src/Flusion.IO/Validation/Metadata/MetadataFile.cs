using Flusion.IO.HubConfig;
using Flusion.IO.Text;

namespace Flusion.IO.Validation;

/// <summary>A model's description under validation.</summary>
internal sealed class MetadataFile(string path, string hubFolder)
{
    public static IReadOnlyList<string> Extensions { get; } = [".yml", ".yaml"];

    public string Path => path;

    public string SchemaPath => MetadataSchema.PathIn(hubFolder);

    public YamlValue Content => field ??= YamlFile.Read(path);

    /// <summary>Whether a path is meant as metadata, even if its extension or its folder is wrong.</summary>
    public static bool IsMeantBy(string path) =>
        Extensions.Contains(System.IO.Path.GetExtension(path), StringComparer.OrdinalIgnoreCase) || FolderOf(path) == HubConfiguration.MetadataFolder;

    public static string? FolderOf(string path) => new FileInfo(path).Directory?.Name;

    public string? Text(string key) => (Content as YamlMap)?[key] is YamlScalar { IsNull: false } value ? value.Text : null;
}
