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

    /// <summary>The days from the end of horizon 0 to the date that names the round.</summary>
    public int HubDateOffset { get; init; }

    /// <summary>The days from the date that names a round to its deadline; null if the hub has not said.</summary>
    public int? DeadlineDays { get; init; }

    public DayOfWeek DayOfRounds => (DayOfWeek)((((int)Weeks.LastDayOfWeek + HubDateOffset) % 7 + 7) % 7);

    /// <summary>The round that a release with this newest day serves.</summary>
    public Round RoundServedBy(DateOnly releaseDate) =>
        RoundOn(Weeks.LastWeekEndBy(releaseDate).AddDays((7 * CutoffWeeks) + HubDateOffset));

    /// <param name="hubDate">The date that names the round.</param>
    /// <exception cref="InputException">No round falls on that day of the week.</exception>
    public Round RoundOn(DateOnly hubDate)
    {
        if (hubDate.DayOfWeek != DayOfRounds)
        {
            throw new InputException(
                $"{hubDate.Iso()} is a {hubDate.DayOfWeek}, but a reference date is a {DayOfRounds}.",
                $"The next one is {FirstRoundFrom(hubDate).Iso()}."
            );
        }

        var referenceDate = hubDate.AddDays(-HubDateOffset);
        var cutoff = referenceDate.AddDays(-7 * CutoffWeeks);

        // A round that is named after its newest week cannot be due on that day, before the week is published.
        var usualDeadline = hubDate > cutoff ? hubDate : cutoff.AddDays(7);
        return new Round(referenceDate, cutoff)
        {
            HubDateOffset = HubDateOffset,
            Deadline = DeadlineDays is { } days ? hubDate.AddDays(days) : usualDeadline,
        };
    }

    /// <summary>Every round that is named after a date in the range.</summary>
    public IEnumerable<Round> Rounds(DateOnly from, DateOnly to)
    {
        for (var date = FirstRoundFrom(from); date <= to; date = date.AddDays(7))
        {
            yield return RoundOn(date);
        }
    }

    /// <summary>The round that comes a number of weeks after another.</summary>
    public Round RoundAfter(Round round, int weeks = 1) => RoundOn(round.HubDate.AddDays(7 * weeks));

    /// <summary>
    /// Reads a date such as 2024-01-06, or the name of a week such as 2023_46, which stands for its round.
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

        if (WeekSpelling.Parse(text.Trim()) is { } week && !WeekSpelling.LooksLikeMonth(text))
        {
            return Weeks.WeekEnd(week).AddDays(HubDateOffset);
        }

        throw new InputException(
            $"\"{text}\" is not a valid {option}.",
            "Give a date such as 2024-01-06, or a week such as 2023_46."
        );
    }

    private DateOnly FirstRoundFrom(DateOnly day) => Weeks.WeekEnd(day.AddDays(-HubDateOffset)).AddDays(HubDateOffset);
}
