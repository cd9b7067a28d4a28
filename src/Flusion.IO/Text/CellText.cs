using System.Globalization;
using System.Text;

namespace Flusion.IO.Text;

/// <summary>The text of cells and column names, without the differences that people do not see.</summary>
internal static class CellText
{
    private const int LongestShown = 60;

    private static readonly HashSet<string> Missing = new(StringComparer.OrdinalIgnoreCase)
    {
        "",
        "NA",
        "N/A",
        "N.A.",
        "#N/A",
        "<NA>",
        "NaN",
        "null",
        "None",
        "X",
        "-",
        "--",
        "–",
        "—",
        ".",
        "\\N",
    };

    /// <summary>
    /// Without surrounding space and invisible characters, with accents composed and non-breaking spaces as plain ones.
    /// </summary>
    public static string Clean(ReadOnlySpan<byte> utf8)
    {
        var text = FormulaGuard.Remove(Encoding.UTF8.GetString(utf8));
        return utf8.ContainsAnyExceptInRange((byte)' ', (byte)'~')
            ? NameKey
                .Normalised(text, NormalizationForm.FormC)
                .Trim(['\0', '\u001A', '\u200B', '\u200E', '\u200F', '\uFEFF'])
                .Replace('\u00A0', ' ')
                .Trim()
            : text.Trim();
    }

    /// <summary>With full-width digits, special spaces and typographic dashes as their plain forms.</summary>
    public static string Plain(string text) =>
        Ascii.IsValid(text)
            ? text
            : NameKey
                .Normalised(text, NormalizationForm.FormKC)
                .Replace('\u2212', '-')
                .Replace('\u2013', '-')
                .Replace('\u2010', '-')
                .Replace('\u2019', '\'');

    /// <summary>
    /// Only the letters and digits, in lower case and without accents: "% Weighted ILI" and "weighted_ili" have one
    /// key.
    /// </summary>
    public static string Key(string text) => NameKey.Of(text);

    /// <summary>Whether this is one of the usual ways to write that there is no value.</summary>
    public static bool IsMissing(string text) => Missing.Contains(text);

    /// <summary>In quotes, cut to a readable length, and without characters that a terminal would act on.</summary>
    public static string Shown(string text)
    {
        var letters = text.EnumerateRunes()
            .Take(LongestShown + 1)
            .Select(
                (letter, index) =>
                    index == LongestShown ? "..."
                    : Rune.IsControl(letter) ? string.Create(CultureInfo.InvariantCulture, $"\\x{letter.Value:X2}")
                    : letter.ToString()
            );
        return $"\"{string.Concat(letters)}\"";
    }
}
