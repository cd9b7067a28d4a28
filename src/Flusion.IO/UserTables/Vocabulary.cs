using System.Text.RegularExpressions;
using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>Words to look for in a column's name or a label, in any case and without accents.</summary>
/// <param name="entries">
/// Separated by spaces. An entry that ends in * is found anywhere, also within a compound; any other as a whole word.
/// </param>
internal sealed partial class Vocabulary(string entries)
{
    private readonly HashSet<string> words = [.. entries.Split(' ').Select(CellText.Key)];

    private readonly string[] stems = [.. entries.Split(' ').Where(entry => entry.EndsWith('*')).Select(CellText.Key)];

    /// <summary>The words of a name such as "week_start", "WeekStart" or "Week start", in lower case.</summary>
    public static List<string> WordsOf(string name) =>
        [.. Word().Matches(name).Select(word => CellText.Key(word.Value))];

    /// <summary>Whether the whole text is one of the words.</summary>
    public bool IsExactly(string text) => words.Contains(CellText.Key(text));

    /// <summary>Whether the name has any of the words.</summary>
    public bool IsIn(string name)
    {
        var key = CellText.Key(name);
        return words.Contains(key)
            || Array.Exists(stems, stem => key.Contains(stem, StringComparison.Ordinal))
            || WordsOf(name).Exists(words.Contains);
    }

    /// <summary>Whether the name has no other words than these.</summary>
    public bool Covers(string name) => IsExactly(name) || (WordsOf(name) is [_, ..] all && all.TrueForAll(IsIn));

    [GeneratedRegex(@"\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{Lo}+")]
    private static partial Regex Word();
}
