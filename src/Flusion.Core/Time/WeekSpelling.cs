using System.Globalization;
using System.Text.RegularExpressions;

namespace Flusion.Core;

/// <summary>Numbered weeks as text: 2024_05, 2024-W05, 2024EW5, and also 2024-05 and 202405.</summary>
internal static partial class WeekSpelling
{
    /// <summary>2024_05, as Influcast names its rounds and files.</summary>
    public static string RoundName(this EpiWeek week) =>
        string.Create(CultureInfo.InvariantCulture, $"{week.Year}_{week.Week:00}");

    /// <summary>Null if the text names no week. Whether the year has that week is for a calendar to say.</summary>
    public static EpiWeek? Parse(string text) =>
        Spelling().Match(text) is { Success: true } match
            ? new EpiWeek(match.Number("year"), match.Number("week"))
            : null;

    /// <summary>Whether a week is spelled as months are too: 2024-05 or 202405.</summary>
    public static bool LooksLikeMonth(string text) => !text.AsSpan().ContainsAny("Ww_");

    [GeneratedRegex(
        "^(?<year>[0-9]{4})([-_ ]?E?W|[-_]|(?=[0-9]{2}$))(?<week>[0-9]{1,2})$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Spelling();
}
