namespace Flusion.IO.UserTables;

/// <summary>
/// Mends the odd date in a series whose rows are otherwise in order, by the rows above and below it. Such a date is
/// mistyped, or is a week at the turn of the year that was given its calendar year.
/// </summary>
internal static class OddDates
{
    // One odd date spoils two steps, so this allows for one in about ten rows, and for a few gaps.
    private const double LeastRegularSteps = 0.7;
    private const int FewestRows = 6;

    // Further mended dates are counted, and not each named.
    private const int MostNamed = 5;

    public static RowTimes Mend(CellTable table, RowTimes times, RowGroups series, ReadingLog log)
    {
        var mended = new SortedDictionary<int, int>();
        foreach (var rows in series.RowsOfEach().Where(rows => rows.Length >= FewestRows))
        {
            var days = Array.ConvertAll(rows, row => times.Days[row]);
            foreach (var (index, day) in MendsOf(days, times.Numbered is not null))
            {
                mended[rows[index]] = day;
            }
        }

        if (mended.Count == 0)
        {
            return times;
        }

        var all = times.Days.ToArray();
        foreach (var (row, day) in mended)
        {
            all[row] = day;
        }

        var distinct = mended.DistinctBy(mend => (times.Days[mend.Key], mend.Value)).ToList();
        foreach (var (row, day) in distinct.Take(MostNamed))
        {
            var odd = new Message(
                "odd-date",
                ("cell", times.Column.Describe(row)),
                ("date", DateOnly.FromDayNumber(day))
            );
            log.Warn(odd.At(table.WhereIs(row)));
        }

        log.Warn(
            distinct.Count > MostNamed ? new Message("more-odd-dates", ("count", distinct.Count - MostNamed)) : null
        );
        return times with { Days = all };
    }

    private static IEnumerable<(int Index, int Day)> MendsOf(int[] days, bool areNumbered)
    {
        if (RhythmOf(days) is not var (period, direction))
        {
            yield break;
        }

        var taken = days.ToHashSet();
        bool Follows(int index) =>
            index > 0 && index < days.Length && Spacing.Next(days[index - 1], period, direction) == days[index];
        for (var index = 0; index < days.Length; index++)
        {
            var isFirst = index == 0;
            var isLast = index == days.Length - 1;
            var expected = isFirst
                ? Spacing.Next(days[1], period, -direction)
                : Spacing.Next(days[index - 1], period, direction);
            var fits =
                isFirst || isLast
                    ? Follows(isFirst ? 2 : index - 1) && IsSlipFor(days[index], expected, areNumbered)
                    : Spacing.Next(expected, period, direction) == days[index + 1];
            if (fits && !taken.Contains(expected))
            {
                yield return (index, expected);
            }
        }
    }

    private static (Period Period, int Direction)? RhythmOf(int[] days)
    {
        foreach (var period in Enum.GetValues<Period>())
        {
            foreach (var direction in new[] { 1, -1 })
            {
                var regular = days.Zip(days.Skip(1))
                    .Count(pair => Spacing.Next(pair.First, period, direction) == pair.Second);
                if (regular >= LeastRegularSteps * (days.Length - 1))
                {
                    return (period, direction);
                }
            }
        }

        return null;
    }

    /// <summary>
    /// At either end there is only one neighbour, so the date must also have the wrong year alone, or day and month
    /// swapped.
    /// </summary>
    private static bool IsSlipFor(int day, int expected, bool areNumbered)
    {
        var given = DateOnly.FromDayNumber(day);
        var right = DateOnly.FromDayNumber(expected);
        var hasWrongYear = (given.Month, given.Day) == (right.Month, right.Day);
        if (!areNumbered)
        {
            return hasWrongYear || (given.Year, given.Day, given.Month) == (right.Year, right.Month, right.Day);
        }

        var weeks = new EpiCalendar(right.DayOfWeek);
        return hasWrongYear
            || (given.DayOfWeek == right.DayOfWeek && weeks.WeekOf(given).Week == weeks.WeekOf(right).Week);
    }
}
