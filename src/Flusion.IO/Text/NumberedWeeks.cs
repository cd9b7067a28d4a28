namespace Flusion.IO.Text;

/// <summary>Turns the year and week that a table gives into a date.</summary>
internal static class NumberedWeeks
{
    /// <summary>The last day of the week.</summary>
    /// <exception cref="InputException">The year has no such week.</exception>
    public static DateOnly EndOf(EpiWeek week, EpiCalendar calendar, SourceLine where)
    {
        if (calendar.Exists(week))
        {
            return calendar.WeekEnd(week);
        }

        var isYear = calendar.Exists(week with { Week = 1 });
        throw new InputException(
            where,
            $"there is no week {week.Week.Text()} in {week.Year.Text()}.",
            isYear
                ? $"Its weeks run from 1 to {calendar.WeeksIn(week.Year).Text()}."
                : "Write the year with four digits."
        );
    }
}
