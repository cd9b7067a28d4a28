namespace Flusion.App.Saved;

/// <summary>Names of tables and files, as the pages show them.</summary>
internal static class ShownName
{
    /// <summary>As long as most file systems allow.</summary>
    public const int MostLetters = 255;

    /// <summary>The text on one line, and never empty or endless.</summary>
    public static string Of(string text)
    {
        var letters = text.EnumerateRunes().Where(letter => !System.Text.Rune.IsControl(letter)).Take(MostLetters);
        var name = string.Concat(letters).Trim();
        return name.Length > 0 ? name : "?";
    }

    /// <summary>A file's name without its extension.</summary>
    public static string Stem(string name) => name.LastIndexOf('.') is > 0 and var dot ? name[..dot] : name;

    /// <summary>The name itself if it is free, and otherwise numbered, as in "cases (2).csv".</summary>
    public static string Unique(string stem, string extension, IEnumerable<string> taken)
    {
        var others = taken.ToHashSet();
        var name = stem + extension;
        for (var number = 2; others.Contains(name); number++)
        {
            name = $"{stem} ({number.Text()}){extension}";
        }

        return name;
    }
}
