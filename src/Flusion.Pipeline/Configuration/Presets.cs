using Flusion.IO.Text;

namespace Flusion.Pipeline.Configuration;

/// <summary>The configurations that are built into the program.</summary>
internal static class Presets
{
    public const string Default = "default";

    private const string Prefix = "presets/";
    private const string Extension = ".yaml";

    public static IReadOnlyList<string> Names { get; } =
    [
        .. typeof(Presets)
            .Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
            .Select(name => name[Prefix.Length..^Extension.Length])
            .Order(StringComparer.Ordinal),
    ];

    public static string TextOf(string preset)
    {
        using var reader = new StreamReader(
            typeof(Presets).Assembly.GetManifestResourceStream(Prefix + preset + Extension)
                ?? throw new InputException($"\"{preset}\" is not a preset.", $"The presets are {Wording.List(Names)}.")
        );
        return reader.ReadToEnd();
    }

    /// <summary>
    /// A preset, or else a file relative to <paramref name="folder"/>; with the folder that its own paths start from.
    /// </summary>
    public static (YamlValue Content, string Folder) Find(YamlScalar name, string folder)
    {
        if (Names.Contains(name.Text))
        {
            return (YamlFile.Parse(TextOf(name.Text), $"preset {name.Text}"), folder);
        }

        var path = Path.Combine(folder, name.Text);
        if (!YamlFile.Exists(path))
        {
            throw new InputException(
                name.Where,
                $"\"{name.Text}\" is neither a file nor a preset.",
                $"The presets are {Wording.List(Names)}."
            );
        }

        return (YamlFile.Read(path), Path.GetDirectoryName(path) ?? "");
    }
}
