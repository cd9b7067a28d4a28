using Flusion.IO.Text;

namespace Flusion.IO.Tables;

/// <summary>
/// Reads a column's cells by row, as one type. A column that the table lacks reads as missing, and a wrong cell throws.
/// </summary>
internal static class TypedCells
{
    // Far more steps than any hub asks for, and few enough to stay within the calendar.
    private const int LargestWhole = 9_999;

    /// <summary>A cell that must not be missing.</summary>
    public static string Text(this ForecastTable table, TableColumn column, int row) =>
        column[row]?.Trim() ?? throw table.Fault(column, row, "allowed", "Give every row a value there.");

    public static Func<int, string?> Texts(IdColumn? column) =>
        column?.Parsed(row => column[row]?.Trim()) ?? (_ => null);

    /// <summary>NaN for a missing cell.</summary>
    public static Func<int, double> Numbers(this ForecastTable table, TableColumn column) =>
        row =>
            column.NumberAt(row) is var number && (!double.IsNaN(number) || CellText.IsMissing(column[row] ?? ""))
                ? number
                : throw table.Fault(column, row, "a number", "Write a number such as 12.5.");

    public static Func<int, int?> Wholes(this ForecastTable table, IdColumn? column) =>
        column?.Parsed<int?>(row =>
            column.NumberAt(row) switch
            {
                _ when CellText.IsMissing(column[row] ?? "") => null,
                >= -LargestWhole and <= LargestWhole and var number when double.IsInteger(number) => (int)number,
                _ => throw table.Fault(column, row, "a small whole number", "Write a number such as 3."),
            }
        )
        ?? (_ => null);

    public static Func<int, DateOnly?> Dates(this ForecastTable table, IdColumn? column) =>
        column?.Parsed<DateOnly?>(row =>
            column[row]?.Trim() switch
            {
                null or "NA" => null,
                var text when DateSpelling.TryParseIso(System.Text.Encoding.UTF8.GetBytes(text), out var date) => date,
                var text
                    when DateSpelling.Parse(text, DateOrder.DayFirst) is { } date
                        && date == DateSpelling.Parse(text, DateOrder.MonthFirst) => date,
                _ => throw table.Fault(column, row, "a date", "Write dates as 2024-01-31."),
            }
        )
        ?? (_ => null);

    public static Func<int, T> Required<T>(this ForecastTable table, IdColumn column, Func<int, T?> cellAt)
        where T : struct =>
        row => cellAt(row) ?? throw table.Fault(column, row, "allowed", "Give every row a value there.");

    /// <summary>The last day of the week that two columns number.</summary>
    public static Func<int, DateOnly> WeekEnds(
        this ForecastTable table,
        IdColumn years,
        IdColumn weeks,
        EpiCalendar calendar
    )
    {
        var yearAt = table.Required(years, table.Wholes(years));
        var weekAt = table.Required(weeks, table.Wholes(weeks));
        return row => NumberedWeeks.EndOf(new EpiWeek(yearAt(row), weekAt(row)), calendar, table.Where(row));
    }
}
