namespace Flusion.IO.UserTables;

/// <summary>The consecutive periods of a table, each named by its last day.</summary>
/// <param name="Period">Their length.</param>
/// <param name="Ends">In rising order. In years of exactly 52 weeks, some lie 8 or 9 days apart.</param>
internal sealed record Timeline(Period Period, IReadOnlyList<DateOnly> Ends)
{
    public int Count => Ends.Count;

    /// <summary>"day", "week" or "month", as in the names of columns.</summary>
    public string Noun => Period.ToString().ToLowerInvariant();

    /// <summary>
    /// The periods from one that ends on a day, or the month that holds it, to the one that holds another.
    /// </summary>
    public static Timeline Covering(Period period, DateOnly first, DateOnly last)
    {
        var ends = new List<DateOnly> { period == Period.Month ? TimeStep.MonthEnd(first) : first };
        while (ends[^1] < last)
        {
            ends.Add(((TimeStep)period).Add(ends[^1], 1));
        }

        return new Timeline(period, ends);
    }

    /// <summary>The last day of a period, which may lie before or after the table.</summary>
    public DateOnly EndOf(int index)
    {
        var nearest = Math.Clamp(index, 0, Count - 1);
        return ((TimeStep)Period).Add(Ends[nearest], index - nearest);
    }

    /// <summary>The index of the period that ends on a day, also after the table; negative before it.</summary>
    public int IndexOfEnd(DateOnly end)
    {
        if (end < Ends[0])
        {
            return -1;
        }

        return end <= Ends[^1] ? IndexOf(end) : Count - 1 + ((TimeStep)Period).Between(Ends[^1], end);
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
