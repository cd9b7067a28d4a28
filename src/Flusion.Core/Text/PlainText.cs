using System.Globalization;
using System.Text.RegularExpressions;

namespace Flusion.Core;

/// <summary>
/// Reads dates and numbers as programs write them, in every culture. <see cref="Wording"/> writes them so.
/// </summary>
internal static class PlainText
{
    /// <summary>Reads exactly yyyy-MM-dd.</summary>
    public static bool TryDate(string? text, out DateOnly date) =>
        DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out date);

    /// <summary>NaN if the text is no number.</summary>
    public static double NumberOf(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : double.NaN;

    /// <summary>The value of a group of a few digits; 0 if the group took no part in the match.</summary>
    public static int Number(this Match match, string group) =>
        match.Groups[group].Success ? int.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture) : 0;
}
