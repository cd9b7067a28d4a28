namespace Flusion.Core;

/// <summary>
/// How days fall into weeks and seasons. A week is named by its last day, and week 1 is the first with four days in
/// January.
/// </summary>
/// <param name="LastDayOfWeek">Saturday for MMWR weeks, Sunday for ISO 8601 weeks.</param>
/// <param name="FirstWeekOfSeason">The numbered week that is season week 1.</param>
public sealed record EpiCalendar(DayOfWeek LastDayOfWeek, int FirstWeekOfSeason = 31)
{
    internal const int FirstYear = 1800;
    internal const int LastYear = 2200;

    /// <summary>The weeks of the US CDC, Sunday to Saturday.</summary>
    public static EpiCalendar Mmwr { get; } = new(DayOfWeek.Saturday);

    /// <summary>ISO 8601 weeks, Monday to Sunday.</summary>
    public static EpiCalendar Iso { get; } = new(DayOfWeek.Sunday);

    /// <summary>The last day of the week that holds <paramref name="day"/>.</summary>
    public DateOnly WeekEnd(DateOnly day) => day.AddDays((LastDayOfWeek - day.DayOfWeek + 7) % 7);

    /// <summary>The last day of a numbered week.</summary>
    /// <exception cref="InputException">The year has no such week.</exception>
    public DateOnly WeekEnd(EpiWeek week)
    {
        if (!Exists(week))
        {
            throw new InputException(
                $"There is no week {week.Week} in {week.Year}.",
                week.Year is < FirstYear or > LastYear
                    ? $"Years run from {FirstYear} to {LastYear}."
                    : $"Its weeks run from 1 to {WeeksIn(week.Year)}."
            );
        }

        return FirstWeekEnd(week.Year).AddDays(7 * (week.Week - 1));
    }

    /// <summary>The numbered week that holds <paramref name="day"/>.</summary>
    public EpiWeek WeekOf(DateOnly day)
    {
        var middle = WeekEnd(day).AddDays(-3);
        return new EpiWeek(middle.Year, ((middle.DayOfYear - 1) / 7) + 1);
    }

    /// <summary>The season that holds <paramref name="day"/>.</summary>
    public Season SeasonOf(DateOnly day)
    {
        var week = WeekOf(day);
        return new Season(week.Week >= FirstWeekOfSeason ? week.Year : week.Year - 1);
    }

    /// <summary>The position in its season, from 1, of the week that holds <paramref name="day"/>.</summary>
    public int SeasonWeekOf(DateOnly day) => ((WeekEnd(day).DayNumber - WeekEnd(SeasonOf(day), 1).DayNumber) / 7) + 1;

    internal DateOnly WeekEnd(Season season, int seasonWeek) =>
        FirstWeekEnd(season.StartYear).AddDays(7 * (FirstWeekOfSeason + seasonWeek - 2));

    /// <summary>The last day of the newest week that is complete on <paramref name="day"/>.</summary>
    internal DateOnly LastWeekEndBy(DateOnly day) => WeekEnd(day.AddDays(-6));

    /// <summary>The week of a season that has this number in its year.</summary>
    internal EpiWeek WeekNumbered(int number, Season season) =>
        new(season.StartYear + (number >= FirstWeekOfSeason ? 0 : 1), number);

    internal DateOnly LastDayOf(Season season) => WeekEnd(new Season(season.StartYear + 1), 0);

    internal bool Exists(EpiWeek week) =>
        week.Year is >= FirstYear and <= LastYear && week.Week >= 1 && week.Week <= WeeksIn(week.Year);

    internal int WeeksIn(int year) => (FirstWeekEnd(year + 1).DayNumber - FirstWeekEnd(year).DayNumber) / 7;

    private DateOnly FirstWeekEnd(int year) => WeekEnd(new DateOnly(year, 1, 4));
}
