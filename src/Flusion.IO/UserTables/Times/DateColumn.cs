using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>Recognises a column of days by its cells.</summary>
internal static class DateColumn
{
    /// <summary>Null unless most of the column's cells are dates.</summary>
    public static RowTimes? Read(CellTable table, CellColumn column, TextOptions options)
    {
        if (!column.Cells.Where(cell => !cell.IsEmpty).Take(20).Any(cell => DateSpelling.IsDate(DayIn(cell))))
        {
            return null;
        }

        var dayFirst = Parse(column, DateOrder.DayFirst);
        var monthFirst = Parse(column, DateOrder.MonthFirst);
        var differing = Enumerable.Range(0, dayFirst.Length).FirstOrDefault(i => dayFirst[i] != monthFirst[i], -1);
        var order = differing < 0 ? DateOrder.DayFirst : OrderOf(table, column, options);
        order ??= MoreRegular(dayFirst, monthFirst);
        var days = order == DateOrder.MonthFirst ? monthFirst : dayFirst;
        var times = RowTimes.OfCells(column, days);
        if (times.DatedRows < 0.6 * column.FilledRows || (column.IsNumeric && !AreSerialDays(column, days)))
        {
            return null;
        }

        var firstDated = column.Cells[Array.FindIndex(days, day => day is not null)];
        times = times with { Position = PeriodSpelling.PositionIn(CellText.Plain(firstDated.Text)) };
        if (order is not null)
        {
            return times;
        }

        var ambiguity = table.Fault(
            column,
            Array.IndexOf(column.Codes, differing),
            $"is ambiguous: it may be {dayFirst[differing]?.Iso()} or {monthFirst[differing]?.Iso()}, "
                + "and no other date shows whether the day or the month comes first.",
            "Pass --date-order day-first or month-first."
        );
        return times with { Ambiguity = ambiguity };
    }

    private static string DayIn(Cell cell) => PeriodSpelling.DayIn(CellText.Plain(cell.Text));

    private static DateOnly?[] Parse(CellColumn column, DateOrder order) =>
        [.. column.Cells.Select(cell => DateSpelling.Parse(DayIn(cell), order))];

    private static DateOrder? OrderOf(CellTable table, CellColumn column, TextOptions options) =>
        OrderShownBy(column)
        ?? options.DateOrder
        ?? table
            .Columns.Where(other => !other.IsNumeric)
            .Select(OrderShownBy)
            .FirstOrDefault(order => order is not null);

    private static DateOrder? OrderShownBy(CellColumn column) =>
        column.Cells.Select(DayIn).Select(DateSpelling.OrderShownBy).FirstOrDefault(order => order is not null);

    /// <summary>
    /// 01/01/2023 to 01/12/2024 are 24 months, and not the first twelve days of two Januaries. Within one year, both
    /// readings are regular.
    /// </summary>
    private static DateOrder? MoreRegular(DateOnly?[] dayFirst, DateOnly?[] monthFirst) =>
        (IsRegular(dayFirst), IsRegular(monthFirst)) switch
        {
            (true, false) => DateOrder.DayFirst,
            (false, true) => DateOrder.MonthFirst,
            _ => null,
        };

    private static bool IsRegular(DateOnly?[] days)
    {
        var steps = StepsBetween(days);
        return steps.Count >= 4 && steps.Max() - steps.Min() <= 3;
    }

    /// <summary>Counts can lie in the range of a spreadsheet's serial numbers too, but not at even steps.</summary>
    private static bool AreSerialDays(CellColumn column, DateOnly?[] days)
    {
        var steps = StepsBetween(days);
        if (NameHints.Date.IsIn(column.Name) || NameHints.Week.IsIn(column.Name) || NameHints.Onset.IsIn(column.Name))
        {
            return !NameHints.Measure.IsIn(column.Name);
        }

        var even = steps.Count(step => step is 1 or 7 or (>= 28 and <= 31));
        var isNamedOtherwise = NameHints.Identifier.IsIn(column.Name) || NameHints.Measure.IsIn(column.Name);
        return steps.Count >= 3 && even >= 0.9 * steps.Count && !isNamedOtherwise;
    }

    private static List<int> StepsBetween(DateOnly?[] days)
    {
        var sorted = days.OfType<DateOnly>().Distinct().Order().ToList();
        return [.. sorted.Zip(sorted.Skip(1), (earlier, later) => later.DayNumber - earlier.DayNumber)];
    }
}
