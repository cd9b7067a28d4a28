using Flusion.Hubs.Rules;
using Flusion.IO.Tables;

namespace Flusion.Pipeline.Discovery;

/// <summary>Works out a hub's calendar. Its rules list dates and horizons, but not how they go together.</summary>
internal sealed class HubCalendarFinder(HubDescription hub)
{
    /// <summary>No hub expects a week's data sooner than this after its end.</summary>
    private const int LeastDaysToPublish = 2;

    /// <summary>A window that stays open for longer than this after the round's date is no real deadline.</summary>
    private const int LatestRealDeadline = 7;

    private const int MostFilesTried = 5;

    /// <exception cref="InputException">The hub's rounds are not named by dates.</exception>
    public HubCalendar Find()
    {
        if (hub.LastDayOfWeek is not { } lastDay || hub.RoundDates.Count == 0)
        {
            throw new InputException(
                new SourceLine(hub.Rules.ConfigFile("tasks.json")),
                "its rounds are not named by dates, so Flusion cannot tell which weeks they forecast.",
                "Describe the hub in a configuration, and pass that to --config."
            );
        }

        var weeks = new EpiCalendar(lastDay);
        var offset = hub.TargetDates.Count == 0 ? 0 : OffsetInSubmissions() ?? OffsetInLists(weeks);
        var round = hub.RoundDates[^1];
        var dueDays = DueDays(round);
        var deadline = round.AddDays(dueDays > LatestRealDeadline ? 0 : dueDays);
        var newestKnownWeek = weeks.LastWeekEndBy(deadline.AddDays(-LeastDaysToPublish));
        var cutoffWeeks = (round.DayNumber - offset - newestKnownWeek.DayNumber) / 7;
        return new HubCalendar(weeks, Math.Max(0, cutoffWeeks)) { HubDateOffset = offset };
    }

    private int DueDays(DateOnly round)
    {
        var rules = hub.Rules.FindRound(round.Iso())!;
        return rules.Window.DaysOf(rules, round.Iso()) is { } window ? window.Last.DayNumber - round.DayNumber : 0;
    }

    /// <summary>A row of an accepted submission shows which week a horizon stands for.</summary>
    private int? OffsetInSubmissions()
    {
        var folder = Path.Combine(hub.Rules.Folder, hub.Rules.OutputFolder);
        if (!Directory.Exists(folder))
        {
            return null;
        }

        var newestFirst = Directory
            .EnumerateFiles(folder, "????-??-??-*", SearchOption.AllDirectories)
            .OrderByDescending(Path.GetFileName, StringComparer.Ordinal);
        return newestFirst.Take(MostFilesTried).Select(OffsetIn).FirstOrDefault(offset => offset is not null);
    }

    private int? OffsetIn(string path)
    {
        ForecastTable table;
        try
        {
            table = ForecastTable.ReadExact(path);
        }
        catch (InputException)
        {
            // Another team's broken file is no reason to stop.
            return null;
        }

        var horizons = table.Find(hub.Names.Horizon);
        var ends = table.Find(hub.Names.TargetDate);
        if (horizons is null || ends is null || !PlainText.TryDate(Path.GetFileName(path)[..10], out var round))
        {
            return null;
        }

        for (var row = 0; row < table.RowCount; row++)
        {
            if (
                ColumnTypes.TryNumber(horizons[row] ?? "", out var horizon)
                && PlainText.TryDate(ends[row] ?? "", out var end)
            )
            {
                var endOfHorizonZero = end.DayNumber - (7 * (int)horizon);
                return end.DayOfWeek == hub.LastDayOfWeek ? round.DayNumber - endOfHorizonZero : null;
            }
        }

        return null;
    }

    /// <summary>
    /// A round that falls on the last day of a week is its own horizon 0. Otherwise the first listed week is taken to
    /// be the first round's lowest horizon, if that puts horizon 0 near the round.
    /// </summary>
    private int OffsetInLists(EpiCalendar weeks)
    {
        const int FurthestDays = 13;
        if (hub.DayOfRounds == weeks.LastDayOfWeek)
        {
            return 0;
        }

        var first = hub.RoundDates.First(date => date.DayOfWeek == hub.DayOfRounds);
        var lowestHorizon = hub.Targets.SelectMany(target => target.Horizons).DefaultIfEmpty().Min();
        var offset = first.DayNumber - weeks.WeekEnd(hub.TargetDates[0]).DayNumber + (7 * lowestHorizon);
        return Math.Abs(offset) <= FurthestDays ? offset : first.DayNumber - weeks.LastWeekEndBy(first).DayNumber;
    }
}
