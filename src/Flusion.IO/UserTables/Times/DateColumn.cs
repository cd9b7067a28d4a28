using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>Recognises a column of days by its cells.</summary>
internal static class DateColumn
{
    /// <summary>A column with no date among this many of its distinct cells is not looked at further.</summary>
    public const int CellsTried = 20;

    /// <summary>The other cells of a column of dates may be totals, notes and words for "unknown".</summary>
    public const double LeastShareOfDates = 0.6;

    // Months differ in length by up to three days.
    private const int MostUnevenDays = 3;

    // Fewer steps may be even by chance.
    private const int FewestEvenSteps = 3;

    // Larger numbers are dates of the form 20240131.
    private const int LargestSerial = 100_000;

    private const double LeastEvenSteps = 0.9;

    /// <summary>Null unless most of the column's cells are dates.</summary>
    public static RowTimes? Read(CellTable table, CellColumn column, TextOptions options)
    {
        if (!column.Cells.Where(cell => !cell.IsEmpty).Take(CellsTried).Any(cell => DateSpelling.IsDate(DayIn(cell))))
        {
            return null;
        }

        var dayFirst = Parse(column, DateOrder.DayFirst);
        var monthFirst = Parse(column, DateOrder.MonthFirst);
        var differing = Enumerable.Range(0, dayFirst.Length).FirstOrDefault(i => dayFirst[i] != monthFirst[i], -1);
        var order = differing < 0 ? DateOrder.DayFirst : OrderOf(table, column, options);
        order ??= MoreRegular(dayFirst, monthFirst);
        var days = order == DateOrder.MonthFirst ? monthFirst : dayFirst;
        var offset =
            column.IsNumeric && column.Cells.All(cell => !(cell.Number > LargestSerial)) ? table.SerialOffset : 0;
        var times = RowTimes.OfCells(column, Array.ConvertAll(days, day => day?.AddDays(offset)));
        if (
            times.DatedRows < LeastShareOfDates * column.FilledRows
            || (column.IsNumeric && !AreSerialDays(column, days))
        )
        {
            return null;
        }

        if (order is not null)
        {
            return times;
        }

        var row = Array.IndexOf(column.Codes, differing);
        var question = TextOptions.UnclearDateOrder(column.Describe(row), dayFirst[differing], monthFirst[differing]);
        var ambiguity = new InputException(question.At(table.WhereIs(row))) { Choices = TextOptions.DateOrders };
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
        return steps.Count > FewestEvenSteps && steps.Max() - steps.Min() <= MostUnevenDays;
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
        return steps.Count >= FewestEvenSteps && even >= LeastEvenSteps * steps.Count && !isNamedOtherwise;
    }

    private static List<int> StepsBetween(DateOnly?[] days) =>
        RowTimes.StepsBetween([.. days.OfType<DateOnly>().Select(day => day.DayNumber).Distinct().Order()]);
}
