using System.Text.RegularExpressions;

namespace Flusion.Pipeline.Chap;

/// <summary>A week or a month as CHAP names it.</summary>
/// <param name="Period">Its length.</param>
/// <param name="End">Its last day.</param>
internal readonly partial record struct ChapPeriod(Period Period, DateOnly End)
{
    private const int DaysAfterFirstOfWeek = 6;

    /// <summary>
    /// Null if the label is none of CHAP's. Its S marks a week that starts on Sunday, whereas in a user's own table the
    /// same letter is the Spanish or French word for any week.
    /// </summary>
    public static ChapPeriod? Parse(string label)
    {
        if (label.Split('/') is [var first, var last])
        {
            return
                PlainText.TryDate(first, out var start)
                && PlainText.TryDate(last, out var end)
                && end.DayNumber - start.DayNumber == DaysAfterFirstOfWeek
                ? new ChapPeriod(Period.Week, end)
                : null;
        }

        if (Numbered().Match(label) is not { Success: true } match)
        {
            return null;
        }

        var year = (int)PlainText.NumberOf(match.Groups["year"].Value);
        var number = (int)PlainText.NumberOf(match.Groups["number"].Value);
        return match.Groups["week"].Value switch
        {
            "" when number is < 1 or > 12 => null,
            "" => new ChapPeriod(Period.Month, TimeStep.MonthEnd(new DateOnly(year, number, 1))),
            "W" => WeekIn(EpiCalendar.Iso, new EpiWeek(year, number)),
            _ => WeekIn(EpiCalendar.Mmwr, new EpiWeek(year, number)),
        };
    }

    private static ChapPeriod? WeekIn(EpiCalendar calendar, EpiWeek week) =>
        calendar.Exists(week) ? new ChapPeriod(Period.Week, calendar.WeekEnd(week)) : null;

    [GeneratedRegex("^(?<year>(19|20|21)[0-9]{2})-?(?<week>W|S|SunW)?(?<number>[0-9]{1,2})$")]
    private static partial Regex Numbered();
}
