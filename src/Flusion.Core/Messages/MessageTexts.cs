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
            .Order(StringComparer.Ordinal);

    public static IReadOnlyDictionary<string, string> Of(string language)
    {
        using var reader = new StreamReader(
            typeof(MessageTexts).Assembly.GetManifestResourceStream($"{Folder}{language}.txt")!
        );
        var texts = new Dictionary<string, string>();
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

        return texts;
    }
}
