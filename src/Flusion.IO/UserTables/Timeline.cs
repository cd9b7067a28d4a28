namespace Flusion.IO.UserTables;

/// <summary>The consecutive periods of a table, each named by its last day.</summary>
/// <param name="Period">Their length.</param>
/// <param name="Ends">In rising order. In years of exactly 52 weeks, some lie 8 or 9 days apart.</param>
internal sealed record Timeline(Period Period, IReadOnlyList<DateOnly> Ends)
{
    public int Count => Ends.Count;

    /// <summary>"day", "week" or "month".</summary>
    public string Noun => NounOf(Period);

    /// <summary>"daily", "weekly" or "monthly".</summary>
    public string Adjective => Period == Period.Day ? "daily" : $"{Noun}ly";

    public static string NounOf(Period period) => period.ToString().ToLowerInvariant();

    public static DateOnly MonthEnd(DateOnly day) =>
        new(day.Year, day.Month, DateTime.DaysInMonth(day.Year, day.Month));

    /// <summary>The last day of a period, which may lie before or after the table.</summary>
    public DateOnly EndOf(int index)
    {
        var nearest = Math.Clamp(index, 0, Count - 1);
        var steps = index - nearest;
        return Period switch
        {
            Period.Day => Ends[nearest].AddDays(steps),
            Period.Week => Ends[nearest].AddDays(7 * steps),
            _ => MonthEnd(Ends[nearest].AddMonths(steps)),
        };
    }

    /// <summary>The first period that ends on or after a day; <see cref="Count"/> if there is none.</summary>
    public int IndexOf(DateOnly day)
    {
        var low = 0;
        var high = Count;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (Ends[middle] < day)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }
}
