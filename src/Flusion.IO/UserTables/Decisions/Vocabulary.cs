using System.Text.RegularExpressions;
using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>Words to look for in a column's name or a label, in any case and without accents.</summary>
/// <param name="entries">
/// Separated by spaces. "rain" is a whole word, and "cumul*" the start of one. "*datum*" is found anywhere, which is
/// only for languages that join their words, and for stems that no other word holds.
/// </param>
internal sealed partial class Vocabulary(string entries)
{
    private const int MostWordsOfEntry = 3;

    private readonly HashSet<string> words = [.. entries.Split(' ').Select(CellText.Key)];
    private readonly string[] starts = KeysOf(entries, entry => entry is [not '*', .., '*']);
    private readonly string[] stems = KeysOf(entries, entry => entry is ['*', ..]);

    /// <summary>The words of a name such as "week_start", "WeekStart" or "Week start", in lower case.</summary>
    public static List<string> WordsOf(string name) => [.. PiecesOf(name).Where(piece => !piece.All(char.IsDigit))];

    /// <summary>Whether the whole text is one of the words.</summary>
    public bool IsExactly(string text) => words.Contains(CellText.Key(text));

    /// <summary>
    /// Whether the name has any of the words. An entry such as "asof*" may span several of its words.
    /// </summary>
    public bool IsIn(string name)
    {
        var key = CellText.Key(name);
        if (words.Contains(key) || Array.Exists(stems, stem => key.Contains(stem, StringComparison.Ordinal)))
        {
            return true;
        }

        var pieces = PiecesOf(name);
        for (var index = 0; index < pieces.Count; index++)
        {
            var rest = string.Concat(pieces.Skip(index).Take(MostWordsOfEntry));
            if (
                words.Contains(pieces[index])
                || Array.Exists(starts, start => rest.StartsWith(start, StringComparison.Ordinal))
            )
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether the name has no other words than these.</summary>
    public bool Covers(string name) => IsExactly(name) || (WordsOf(name) is [_, ..] all && all.TrueForAll(IsIn));

    private static List<string> PiecesOf(string name) =>
        [.. Piece().Matches(name).Select(piece => CellText.Key(piece.Value))];

    private static string[] KeysOf(string entries, Func<string, bool> isOfKind) =>
        [.. entries.Split(' ').Where(isOfKind).Select(CellText.Key)];

    [GeneratedRegex(@"\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{Lo}+|[0-9]+")]
    private static partial Regex Piece();
}
