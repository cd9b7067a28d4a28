namespace Flusion.Core;

/// <summary>
/// The texts of one language, by code. In its file, a text is <c>code = words</c>, an indented line continues the
/// text above it, and a line that starts with # is a comment.
/// </summary>
internal static class MessageTexts
{
    /// <summary>A message's way out, if it has one, is the text under its code with this ending.</summary>
    public const string AdviceSuffix = ".advice";

    private const string Folder = "texts/";

    /// <summary>The codes of the languages that have a file, in alphabetical order.</summary>
    public static IEnumerable<string> Languages() =>
        typeof(MessageTexts)
            .Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(Folder, StringComparison.Ordinal))
            .Select(name => name[Folder.Length..].Split('.')[0])
            .Distinct()
            .Order(StringComparer.Ordinal);

    public static IReadOnlyDictionary<string, string> Of(string language)
    {
        var assembly = typeof(MessageTexts).Assembly;
        var texts = new Dictionary<string, string>();
        foreach (var name in assembly.GetManifestResourceNames())
        {
            if (name.StartsWith($"{Folder}{language}.", StringComparison.Ordinal))
            {
                using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
                Read(reader, texts);
            }
        }

        return texts;
    }

    private static void Read(TextReader reader, Dictionary<string, string> texts)
    {
        var code = "";
        while (reader.ReadLine() is { } line)
        {
            if (line.Length == 0 || line[0] == '#')
            {
                continue;
            }

            if (line[0] == ' ')
            {
                texts[code] = $"{texts[code]} {line.Trim()}".TrimStart();
                continue;
            }

            var parts = line.Split('=', 2, StringSplitOptions.TrimEntries);
            code = parts[0];
            texts.Add(code, parts[1]);
        }
    }
}
