using System.Globalization;

namespace Flusion.IO.Text;

/// <summary>
/// A spreadsheet would run a CSV cell that starts like a formula. An apostrophe before it makes it show the text
/// instead, and is taken off again when the cell is read.
/// </summary>
internal static class FormulaGuard
{
    public static string Add(string text) => LooksLikeFormula(text) ? $"'{text}" : text;

    public static string Remove(string text) => text is ['\'', ..] && LooksLikeFormula(text[1..]) ? text[1..] : text;

    private static bool LooksLikeFormula(string text) =>
        text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..]
        && !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _);
}
