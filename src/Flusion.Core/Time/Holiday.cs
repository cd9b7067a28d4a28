using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Flusion.Core;

/// <summary>A day that comes once a year and changes how people mix and seek care.</summary>
internal sealed record Holiday : ICheckedOptions
{
    private const int CommonYear = 2001;

    [Description("The month, from 1 to 12.")]
    [Range(1, 12)]
    public required int Month { get; init; }

    [Description("The day of the month.")]
    [Range(1, 31)]
    public required int Day { get; init; }

    [Description("For a movable holiday: it falls on the first such day from that date on.")]
    public DayOfWeek? Weekday { get; init; }

    public DateOnly DateIn(Season season, EpiCalendar calendar)
    {
        var date = DateIn(season.StartYear);
        return date > calendar.WeekEnd(season, 0) ? date : DateIn(season.StartYear + 1);
    }

    /// <summary>
    /// Weeks from the holiday's week to the week of <paramref name="day"/>, within that day's season; negative before
    /// it.
    /// </summary>
    public int WeeksFrom(DateOnly day, EpiCalendar calendar) =>
        (calendar.WeekEnd(day).DayNumber - calendar.WeekEnd(DateIn(calendar.SeasonOf(day), calendar)).DayNumber) / 7;

    public IEnumerable<OptionProblem> Check()
    {
        if (Day > DateTime.DaysInMonth(CommonYear, Month))
        {
            yield return new(
                nameof(Day),
                $"month {Month} does not have a day {Day} every year.",
                "Give a day that it always has."
            );
        }
    }

    private DateOnly DateIn(int year)
    {
        var date = new DateOnly(year, Month, Day);
        return Weekday is { } weekday ? date.AddDays((weekday - date.DayOfWeek + 7) % 7) : date;
    }
}
