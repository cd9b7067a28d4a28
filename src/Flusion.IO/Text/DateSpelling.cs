using System.Text.RegularExpressions;

namespace Flusion.IO.Text;

/// <summary>
/// Dates as 2024-01-31, 2024/1/31, 20240131, 31.01.2024, 31/01/2024, 1/31/24, 31 Jan 2024, January 31, 2024 or a
/// spreadsheet's serial number. A weekday before the date and a time after it are passed over.
/// </summary>
internal static partial class DateSpelling
{
    // Serial numbers count from here. Only those from 1954 to 2119 are taken for dates, so that a year and week
    // (202401) is not.
    private static readonly DateOnly SerialZero = new(1899, 12, 30);

    /// <summary>Reads exactly yyyy-MM-dd.</summary>
    public static bool TryParseIso(ReadOnlySpan<byte> utf8, out DateOnly date)
    {
        var parsed =
            utf8.Length == 10 && utf8[4] == '-' && utf8[7] == '-'
                ? Of(Digits(utf8[..4]), Digits(utf8[5..7]), Digits(utf8[8..]))
                : null;
        date = parsed.GetValueOrDefault();
        return parsed is not null;
    }

    /// <summary>
    /// The date that the text is, or null. The order counts only where day and month are both numbers before the year.
    /// </summary>
    public static DateOnly? Parse(string text, DateOrder order)
    {
        if (text.Length > 60)
        {
            return null;
        }

        if (Serial().Match(text) is { Success: true } serial)
        {
            var days = serial.Number("days");
            return days is >= 20_000 and < 80_000 ? SerialZero.AddDays(days) : null;
        }

        if (Spelling().Match(text) is not { Success: true } match)
        {
            return null;
        }

        // Two-digit years are read as POSIX reads them.
        var year = match.Number("year");
        year +=
            match.Groups["year"].Length > 2 ? 0
            : year < 69 ? 2000
            : 1900;
        if (match.Groups["first"].Success)
        {
            var first = match.Number("first");
            var second = match.Number("second");
            return order == DateOrder.DayFirst ? Of(year, second, first) : Of(year, first, second);
        }

        return Of(
            year,
            match.Groups["name"].Success ? MonthNames.NumberOf(match.Groups["name"].Value) : match.Number("month"),
            match.Number("day")
        );
    }

    public static bool IsDate(string text) =>
        (Parse(text, DateOrder.DayFirst) ?? Parse(text, DateOrder.MonthFirst)) is not null;

    /// <summary>The order, if the text is a date in only one of the two.</summary>
    public static DateOrder? OrderShownBy(string text) =>
        (Parse(text, DateOrder.DayFirst), Parse(text, DateOrder.MonthFirst)) switch
        {
            (not null, null) => DateOrder.DayFirst,
            (null, not null) => DateOrder.MonthFirst,
            _ => null,
        };

    private static DateOnly? Of(int year, int month, int day) =>
        year is > EpiCalendar.FirstYear and < EpiCalendar.LastYear
        && month is >= 1 and <= 12
        && day >= 1
        && day <= DateTime.DaysInMonth(year, month)
            ? new DateOnly(year, month, day)
            : null;

    private static int Digits(ReadOnlySpan<byte> utf8)
    {
        var number = 0;
        foreach (var letter in utf8)
        {
            if (!char.IsAsciiDigit((char)letter))
            {
                return -1;
            }

            number = (number * 10) + letter - '0';
        }

        return number;
    }

    [GeneratedRegex("^(?<days>[0-9]{5})([.,][0-9]+)?$")]
    private static partial Regex Serial();

    [GeneratedRegex(
        """
            ^((mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+)?
            ( (?<year>[0-9]{4}) [-/.\s]\s? ((?<month>[0-9]{1,2})|(?<name>\p{L}{3,12})) [-/.\s]\s? (?<day>[0-9]{1,2})
            | (?<year>[0-9]{4}) [年년]\s? (?<month>[0-9]{1,2}) [月월]\s? (?<day>[0-9]{1,2}) [日일]
            | (?<year>[0-9]{4}) (?<month>[0-9]{2}) (?<day>[0-9]{2})
            | (?<day>[0-9]{1,2}) \.\s? (?<month>[0-9]{1,2}) \.\s? (?<year>[0-9]{4}|[0-9]{2})
            | (?<first>[0-9]{1,2}) [-/] (?<second>[0-9]{1,2}) [-/] (?<year>[0-9]{4}|[0-9]{2})
            | (?<day>[0-9]{1,2}) (st|nd|rd|th|er|\.|\sde)? [-/\s]? (?<name>\p{L}{3,12})
              (\sde|\.?,?) [-/\s]? (?<year>[0-9]{4}|[0-9]{2})
            | (?<name>\p{L}{3,12}) \.? [-/\s]+ (?<day>[0-9]{1,2}) (st|nd|rd|th)?
              (,\s*|[-/\s]) (?<year>[0-9]{4}|[0-9]{2}) )
            ((t|,?\s+) [0-9]{1,2}:[0-9]{2} (:[0-9]{2}([.,][0-9]+)?)? \s*([ap]m)?
              \s*(z|utc|gmt|[ecmp][sd]t|ces?t)? ([+-][0-9]{2}(:?[0-9]{2})?)?)?$
            """,
        RegexOptions.IgnorePatternWhitespace
            | RegexOptions.IgnoreCase
            | RegexOptions.CultureInvariant
            | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Spelling();
}
