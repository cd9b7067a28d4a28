namespace Flusion.Core;

/// <summary>
/// The way from the last day of one period to that of the next: a calendar month, or a fixed number of days.
/// </summary>
internal readonly record struct TimeStep
{
    private const double DaysPerYear = 365.25;
    private const int MonthsPerYear = 12;

    // A calendar month has no fixed number of days, and is held as 0.
    private readonly int days;

    private TimeStep(int days) => this.days = days;

    /// <summary>Steps of any other length than a week or a month are a number of days.</summary>
    public Period Period =>
        days switch
        {
            0 => Period.Month,
            7 => Period.Week,
            _ => Period.Day,
        };

    /// <summary>How many steps a year has, on average.</summary>
    public double PerYear => Period == Period.Month ? MonthsPerYear : DaysPerYear / days;

    /// <summary>The length in days; for months, their mean length, rounded. Dates are never counted with it.</summary>
    public int Days => (int)Math.Round(DaysPerYear / PerYear);

    public static implicit operator TimeStep(Period period) =>
        period switch
        {
            Period.Day => new(1),
            Period.Week => new(7),
            _ => new(0),
        };

    public static TimeStep OfDays(int days)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(days, 1);
        return new TimeStep(days);
    }

    public static DateOnly MonthEnd(DateOnly day) =>
        new(day.Year, day.Month, DateTime.DaysInMonth(day.Year, day.Month));

    /// <summary>The last day of the period that is a number of steps after the one that ends on a day.</summary>
    public DateOnly Add(DateOnly end, int steps) =>
        Period == Period.Month ? MonthEnd(end.AddMonths(steps)) : end.AddDays(steps * days);

    /// <summary>The whole steps from the end of a period to any day, rounded down. Negative for an earlier day.</summary>
    public int Between(DateOnly end, DateOnly day)
    {
        if (Period != Period.Month)
        {
            return (int)Math.Floor((day.DayNumber - end.DayNumber) / (double)days);
        }

        var months = ((day.Year - end.Year) * MonthsPerYear) + day.Month - end.Month;
        return day == MonthEnd(day) ? months : months - 1;
    }
}
