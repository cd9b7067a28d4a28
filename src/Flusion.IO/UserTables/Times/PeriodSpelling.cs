using System.Text.RegularExpressions;
using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>A week or a month of a year.</summary>
/// <param name="Year">The year.</param>
/// <param name="Number">From 1 to 53.</param>
/// <param name="Period">Null where the spelling leaves it open, as 2024-05 does.</param>
internal readonly record struct NumberedPeriod(int Year, int Number, Period? Period)
{
    /// <summary>The last day of a week, where the spelling says it, as 2024SunW5 does.</summary>
    public DayOfWeek? LastDay { get; init; }
}

/// <summary>Weeks, months, years and ranges of days as people write them.</summary>
internal static partial class PeriodSpelling
{
    /// <summary>Four digits from here to <see cref="LastYear"/> may be a year.</summary>
    public const int FirstYear = 1900;

    public const int LastYear = 2199;

    private const RegexOptions Options =
        RegexOptions.IgnorePatternWhitespace
        | RegexOptions.IgnoreCase
        | RegexOptions.CultureInvariant
        | RegexOptions.ExplicitCapture;

    private const int LongestSpelling = 60;
    private const string Year = "(?<year>(19|20|21)[0-9]{2})";
    private const string Number = "(?<number>[0-9]{1,2})";
    private const string Name = @"(?<name>\p{L}{3,12})\.?";
    private const string Gap = @"[-_/.,\s]*";

    private const string WeekWord =
        @"(?<week>(epi|iso|mmwr)?[-_\s]?(week|wk|w)|ew|kw|cw|se|s|sem|semaine|semana|settimana|woche|v|vecka|uge|uke"
        + @"|viikko|semana\sepidemiol[oó]gica)";

    /// <summary>Whether the text names a day, a week or a month, perhaps as a bare number such as 202405.</summary>
    public static bool IsPeriod(string text)
    {
        if (text.Length is < 5 or > LongestSpelling || !text.Any(char.IsDigit))
        {
            return false;
        }

        var plain = CellText.Plain(text);
        return DateSpelling.IsDate(DayIn(plain)) || Numbered(plain) is not null;
    }

    /// <summary>As <see cref="IsPeriod"/>, but not for a text that may as well be a count.</summary>
    public static bool IsSpelledPeriod(string text) =>
        double.IsNaN(PlainText.NumberOf(text.Replace(',', '.'))) && IsPeriod(text);

    /// <summary>Reads 2024-W05, 202405, KW 5/2024, 2024年第5週, 2024-05, 2024M05, May 2024, mai-24 and the like.</summary>
    public static NumberedPeriod? Numbered(string text)
    {
        if (text.Length > LongestSpelling || NumberedSpelling().Match(Unmarked(text)) is not { Success: true } match)
        {
            return null;
        }

        var year = match.Groups["year"].Success ? match.Number("year") : FullYear(match.Number("short"));
        return PartIn(match) is { } part
            ? part with
            {
                Year = year,
                LastDay = DayBefore(match.Groups["first"].Value),
            }
            : null;
    }

    /// <summary>A week or month without its year, such as 5, W05, Week 5 or May; its year is 0.</summary>
    public static NumberedPeriod? Part(string text) =>
        text.Length <= LongestSpelling && PartSpelling().Match(Unmarked(text)) is { Success: true } match
            ? PartIn(match)
            : null;

    public static int? YearOf(string text) =>
        YearSpelling().Match(text) is { Success: true } match ? match.Number("year") : null;

    /// <summary>The first year of a season such as 2023/24 or 2023-2024.</summary>
    public static int? SeasonOf(string text) =>
        SeasonSpelling().Match(text) is { Success: true } match
        && match.Number("next") % 100 == (match.Number("year") + 1) % 100
            ? match.Number("year")
            : null;

    /// <summary>Two-digit years are read as POSIX reads them.</summary>
    public static int FullYear(int twoDigits) => twoDigits + (twoDigits < 69 ? 2000 : 1900);

    /// <summary>The last day of a range such as "1 Jan - 7 Jan 2024", or the date after words such as "w/e".</summary>
    public static string DayIn(string text) =>
        text.Length <= LongestSpelling && BeforeDay().Match(text) is { Success: true } match
            ? Unmarked(text[match.Length..])
            : Unmarked(text);

    /// <summary>Where a day stands in its week, if the cell itself says so.</summary>
    public static DatePosition? PositionIn(string text)
    {
        if (text.Length > LongestSpelling || BeforeDay().Match(text) is not { Success: true } match)
        {
            return null;
        }

        return match.Groups["start"].Success ? DatePosition.Start : DatePosition.End;
    }

    /// <summary>Without the mark that calls a period provisional, or points to a note.</summary>
    private static string Unmarked(string text) => text.TrimEnd('*', '†', '‡', ' ');

    /// <summary>DHIS2 names the first day of weeks that do not start on Monday.</summary>
    private static DayOfWeek? DayBefore(string firstDay) =>
        firstDay.ToUpperInvariant() switch
        {
            "SUN" => DayOfWeek.Saturday,
            "SAT" => DayOfWeek.Friday,
            "FRI" => DayOfWeek.Thursday,
            "THU" => DayOfWeek.Wednesday,
            "WED" => DayOfWeek.Tuesday,
            _ => null,
        };

    private static NumberedPeriod? PartIn(Match match)
    {
        var isNamed = match.Groups["name"].Success;
        var isMonth = isNamed || match.Groups["month"].Success;
        var number = isNamed ? MonthNames.NumberOf(match.Groups["name"].Value) : match.Number("number");
        if (number < 1 || number > (isMonth ? 12 : 53))
        {
            return null;
        }

        Period? period = match.Groups["week"].Success ? Period.Week : null;
        return new NumberedPeriod(0, number, isMonth ? Period.Month : period);
    }

    [GeneratedRegex(
        $$"""
            ^( (\p{L}{2,5}\s)? {{Year}} {{Gap}} {{WeekWord}} {{Gap}} {{Number}}
             | {{Year}} (?<first>sun|sat|fri|thu|wed) (?<week>w) {{Number}}
             | (?<short>[0-9]{2}) [-_\s]? {{WeekWord}} {{Number}}
             | {{WeekWord}} {{Gap}} {{Number}} ([-_/.,\s]+|\sof\s|\sde\s) ({{Year}}|(?<short>[0-9]{2}))
             | {{Year}} \s?[年년]\s? 第? {{Number}} \s? ((?<week>[週周주])|(?<month>[月월]))
             | {{Year}} {{Gap}} (?<month>m) {{Number}}
             | {{Year}} ([-_/\s] | \s/\s | \.?(?=[0-9]{2}$)) {{Number}}
             | {{Number}} [-_/.\s] {{Year}}
             | {{Name}} (\sde)? [-_/,'\s]* ({{Year}}|(?<short>[0-9]{2}))
             | {{Year}} {{Gap}} {{Name}} )$
            """,
        Options
    )]
    private static partial Regex NumberedSpelling();

    [GeneratedRegex(
        $$"""
            ^( ({{WeekWord}} {{Gap}} | (?<month>m) | 第)? {{Number}} (\.0+)? ((?<week>[週周주])|(?<month>[月월]))?
             | {{Name}} )$
            """,
        Options
    )]
    private static partial Regex PartSpelling();

    [GeneratedRegex($@"^{Year}(\.0+|[年년*])?$", Options)]
    private static partial Regex YearSpelling();

    [GeneratedRegex($@"^{Year}\s?[-/]\s?(?<next>[0-9]{{2}}|[0-9]{{4}})$", Options)]
    private static partial Regex SeasonSpelling();

    [GeneratedRegex(
        """
            ^( (week\s(ending|ended)|w/e) :?\s+
             | (?<start>week\s(of|starting|beginning|commencing)|w/c) :?\s+
             | .*[0-9].* (\s(-|to|bis|au|al|a)\s|\s?~\s?)
             | [0-9]{4}-[0-9]{2}-[0-9]{2}/ )
            """,
        Options
    )]
    private static partial Regex BeforeDay();
}
