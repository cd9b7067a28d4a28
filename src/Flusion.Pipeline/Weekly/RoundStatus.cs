using Flusion.Hubs.Submitting;

namespace Flusion.Pipeline.Weekly;

/// <summary>Whether a round still takes forecasts today, and if not, whether a later one waits for its data.</summary>
/// <param name="calendar">The hub's calendar.</param>
/// <param name="hub">Its rules, if there are any.</param>
/// <param name="clock">Tells the time.</param>
internal sealed class RoundStatus(HubCalendar calendar, SubmissionHub? hub, TimeProvider clock)
{
    /// <summary>Data that serve a round further back than this are not late but out of date.</summary>
    private const int MostRoundsBehind = 2;

    /// <summary>Why a forecast for the round would be stale; null while the round is open.</summary>
    public Exception? Staleness(Round round)
    {
        var today = Today();
        var deadline = DeadlineOf(round);
        if (today <= deadline)
        {
            return null;
        }

        var passed = $"The deadline of the round {round.HubDate.Iso()} passed on {deadline.Iso()}.";
        var roundsBehind = (today.DayNumber - deadline.DayNumber + 6) / 7;
        var open = calendar.RoundAfter(round, roundsBehind);
        if (hub is not null && hub.RoundOf(open) is null)
        {
            return new InputException(
                $"{passed} The hub's rules have no round that is open now.",
                "If a new season has begun, \"flusion fetch\" gets its rules and data."
            );
        }

        var needs =
            $"The open round, {open.HubDate.Iso()}, "
            + $"is due on {DeadlineOf(open).Iso()} and needs data up to {open.Cutoff.Iso()}";
        if (roundsBehind > MostRoundsBehind)
        {
            return new InputException($"{passed} {needs}.", "Get newer data with \"flusion fetch\".");
        }

        return new UnavailableException(
            $"{passed} {needs}, which are not out yet or not fetched.",
            $"Run \"flusion fetch\" again later, or forecast from the older data with --date {open.HubDate.Iso()}."
        );
    }

    /// <summary>The configuration's deadline; if it states none, the last day on which the hub takes files.</summary>
    private DateOnly DeadlineOf(Round round)
    {
        var usual = calendar.RoundOn(round.HubDate).Deadline;
        if (calendar.DeadlineDays is not null || hub?.RoundOf(round)?.DueDate is not { } due)
        {
            return usual;
        }

        // Some hubs keep their rounds open for months, to take late files. The forecast is stale all the same.
        var nextRound = calendar.RoundAfter(round).HubDate;
        return due < nextRound ? due : nextRound;
    }

    /// <summary>The date where the hub is. If that is unknown, a day lasts until it has ended everywhere.</summary>
    private DateOnly Today()
    {
        const int HoursBehindInLastZone = 12;
        var now = clock.GetUtcNow();
        var local = TimeZoneInfo.TryFindSystemTimeZoneById(hub?.Configuration.TimeZoneId ?? "", out var zone)
            ? TimeZoneInfo.ConvertTime(now, zone)
            : now.AddHours(-HoursBehindInLastZone);
        return DateOnly.FromDateTime(local.DateTime);
    }
}
