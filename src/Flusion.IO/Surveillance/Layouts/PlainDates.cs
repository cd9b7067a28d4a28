using Flusion.IO.Text;

namespace Flusion.IO.Surveillance;

/// <summary>The date of each row of a plain table, from a column of dates or of numbered weeks.</summary>
internal sealed class PlainDates
{
    private const string WeekStart = "week_start";
    private const int MonthsInYear = 12;

    private readonly SourceTable table;
    private readonly int column;
    private readonly int yearColumn;
    private readonly ColumnMemo<DateOnly> cells;
    private InputException? firstPossibleMonth;
    private bool showsWeeks;

    public PlainDates(SourceTable table)
    {
        this.table = table;
        var header = table.Header;
        column =
            header.Has(ObservationColumns.Date) || !header.Has(ObservationColumns.Week)
                ? header.Require(ObservationColumns.Date)
                : header.Require(ObservationColumns.Week);
        yearColumn = IsIn("week") ? header.Find("year") : -1;
        cells = table.Rows.Memo(column, text => WeekSpelling.Parse(text) is { } week ? EndOf(week, text) : DayOfRow());
    }

    /// <summary>The last day of the current row's week; for daily rows, its day.</summary>
    public DateOnly Current => yearColumn >= 0 ? table.WeekEnd(table.Calendar, yearColumn, column) : cells.Value;

    public static bool AreIn(TableHeader header) =>
        header.Has(ObservationColumns.Date) || header.Has(ObservationColumns.Week);

    /// <summary>
    /// Call after the last row. Monthly data, dated 2024-01 to 2024-12, must not pass for the year's first weeks.
    /// </summary>
    public void RefuseMonths()
    {
        if (firstPossibleMonth is not null && !showsWeeks)
        {
            throw firstPossibleMonth;
        }
    }

    private bool IsIn(string columnName) => table.Header.Keys[column] == CellText.Key(columnName);

    private DateOnly EndOf(EpiWeek week, string text)
    {
        if (IsIn("date") && WeekSpelling.LooksLikeMonth(text) && week.Week <= MonthsInYear)
        {
            firstPossibleMonth ??= table.Rows.Fault(
                column,
                "may be a month or a week.",
                "Data must be weekly or daily. If these are weeks, name the column \"epiweek\"."
            );
        }
        else
        {
            showsWeeks = true;
        }

        return table.WeekEnd(table.Calendar, week);
    }

    private DateOnly DayOfRow()
    {
        var day = table.Rows.Date(column);
        var meaning = table.Options.Dates;
        if (meaning == RowDates.AnyDay || (meaning == RowDates.WeekEnd && IsIn(WeekStart)))
        {
            return table.Calendar.WeekEnd(day);
        }

        if (meaning == RowDates.WeekEnd && table.Truth is null && day.DayOfWeek != table.Calendar.LastDayOfWeek)
        {
            throw table.Rows.Fault(
                column,
                $"is a {day.DayOfWeek}, but a week is named by its {table.Calendar.LastDayOfWeek}.",
                "Correct it, or give the signal \"dates: any_day\" (for weekly rows) or \"dates: "
                    + "daily_sum\" (for daily ones) in the configuration."
            );
        }

        return day;
    }
}
