using System.Globalization;

namespace Flusion.Core;

/// <summary>When a hub's rounds fall, and which data each may use.</summary>
/// <param name="Weeks">How days fall into weeks and seasons. A reference date is the last day of a week.</param>
/// <param name="CutoffWeeks">How many weeks the newest usable week lies before the reference date.</param>
internal sealed record HubCalendar(EpiCalendar Weeks, int CutoffWeeks)
{
    /// <summary>A round is named after the Saturday that follows the newest observed week.</summary>
    public static HubCalendar FluSight { get; } = new(EpiCalendar.Mmwr, 1);

    /// <summary>A round is named after the newest observed ISO week.</summary>
    public static HubCalendar Influcast { get; } = new(EpiCalendar.Iso, 0);

    /// <summary>The round that a release with this newest day serves.</summary>
    public Round RoundServedBy(DateOnly releaseDate) =>
        RoundOn(Weeks.LastWeekEndBy(releaseDate).AddDays(7 * CutoffWeeks));

    /// <exception cref="InputException">The date is not the last day of a week.</exception>
    public Round RoundOn(DateOnly referenceDate) =>
        referenceDate.DayOfWeek == Weeks.LastDayOfWeek
            ? new Round(referenceDate, referenceDate.AddDays(-7 * CutoffWeeks))
            : throw new InputException(
                $"{referenceDate.Iso()} is a {referenceDate.DayOfWeek}, "
                    + $"but a reference date is a {Weeks.LastDayOfWeek}.",
                $"The next one is {Weeks.WeekEnd(referenceDate).Iso()}."
            );

    /// <summary>Every round whose reference date lies in the range.</summary>
    public IEnumerable<Round> Rounds(DateOnly from, DateOnly to)
    {
        for (var date = Weeks.WeekEnd(from); date <= to; date = date.AddDays(7))
        {
            yield return RoundOn(date);
        }
    }

    /// <summary>
    /// Reads a date such as 2024-01-06, or the name of a week such as 2023_46, which stands for its last day.
    /// </summary>
    /// <param name="text">What the user typed.</param>
    /// <param name="option">The option that it was given to, for the message.</param>
    public DateOnly ParseDate(string text, string option)
    {
        if (
            DateOnly.TryParseExact(
                text.Trim(),
                "yyyy-M-d",
                CultureInfo.InvariantCulture,
                DateTimeStyles.None,
                out var date
            ) && date.Year is > EpiCalendar.FirstYear and < EpiCalendar.LastYear
        )
        {
            return date;
        }

        return WeekSpelling.Parse(text.Trim()) is { } week && !WeekSpelling.LooksLikeMonth(text)
            ? Weeks.WeekEnd(week)
            : throw new InputException(
                $"\"{text}\" is not a valid {option}.",
                "Give a date such as 2024-01-06, or a week such as 2023_46."
            );
    }
}
