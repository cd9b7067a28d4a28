using Flusion.Hubs.Rules;
using Flusion.IO.Text;
using YamlDotNet.Core;

namespace Flusion.Hubs.Validation;

/// <summary>A model's description under validation.</summary>
internal sealed class MetadataFile(string path, string hubFolder)
{
    private const int MostUnindentedLines = 500;

    public static IReadOnlyList<string> Extensions { get; } = [".yml", ".yaml"];

    public string Path => path;

    public string SchemaPath => MetadataSchema.PathIn(hubFolder);

    public bool HasSchema => File.Exists(SchemaPath) || InflucastRules.IsHubIn(hubFolder);

    public JsonPart Schema => File.Exists(SchemaPath) ? JsonPart.Read(SchemaPath) : BuiltInSchemas.Influcast;

    public YamlValue Content => field ??= Read();

    /// <summary>Whether a path is meant as metadata, even if its extension or its folder is wrong.</summary>
    public static bool IsMeantBy(string path) =>
        Extensions.Contains(System.IO.Path.GetExtension(path), StringComparer.OrdinalIgnoreCase)
        || FolderOf(path) == HubConfiguration.MetadataFolder;

    public static string? FolderOf(string path) => new FileInfo(path).Directory?.Name;

    public string? Text(string key) =>
        (Content as YamlMap)?[key] is YamlScalar { IsNull: false } value ? value.Text : null;

    // Hubs read quoted text whose later lines are not indented, which strict YAML forbids. Indenting them changes no
    // text.
    private YamlValue Read()
    {
        var lines = TextDecoder.ReadText(path, YamlFile.MaxCharacters).Split('\n');
        for (var repairs = 0; ; repairs++)
        {
            try
            {
                return YamlFile.Parse(string.Join('\n', lines), path);
            }
            catch (InputException fault)
                when (repairs < MostUnindentedLines
                    && fault.InnerException is YamlException { End.Line: var line } cause
                    && cause.Message.Contains("quoted scalar, found wrong indentation", StringComparison.Ordinal)
                    && line <= lines.Length
                )
            {
                lines[line - 1] = $"    {lines[line - 1]}";
            }
        }
    }
}
