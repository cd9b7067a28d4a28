using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>The choices that the reader offers: what each means, and the settings that make it.</summary>
internal static class TableChoices
{
    public static Choice For(DatePosition position) =>
        new(new Message("if-dates", ("position", position)), new Setting("dates", position));

    public static Choice For(AbsentMeaning absent) =>
        new(new Message("if-absent", ("absent", absent)), new Setting("absent", absent));

    public static Choice For(ValueMeaning values) =>
        new(new Message("if-values", ("values", values)), new Setting("values", values));

    public static Choice For(RowMeaning rows) => new(new Message("if-rows", ("rows", rows)), new Setting("rows", rows));

    public static Choice For(Period wanted) =>
        new(new Message("if-period-wanted", ("period", wanted)), new Setting("period", wanted));

    public static Choice For(EpiCalendar weeks) =>
        new(
            new Message("if-weeks-end", ("day", weeks.LastDayOfWeek.Noun())),
            new Setting("week_ends", weeks.LastDayOfWeek)
        );

    public static Choice Value(CellColumn column) =>
        new(new Message("if-value", ("column", column.Shown)), new Setting("value", column.FullName));

    public static Choice Sheet(string name) =>
        new(new Message("if-sheet", ("sheet", CellText.Shown(name))), new Setting("sheet", name));

    public static Choice EachRowIsCase() =>
        new(new Message("if-each-row-is-case"), new Setting("rows", RowMeaning.Cases));

    public static Choice AllValues() => new(new Message("if-all-values"), new Setting("value", TableShape.All));

    public static Choice SumOfRows(CellColumn count) =>
        new(
            new Message("if-rows-add-up", ("column", count.Shown)),
            new Setting("rows", RowMeaning.Cases),
            new Setting("value", count.FullName)
        );

    public static Choice DateColumn(RowTimes times) =>
        new(new Message("if-date-column", ("column", times.Column.Shown)), new Setting("date_column", times.Name));

    public static Choice ReportDate(RowTimes times) =>
        new(new Message("if-report-date", ("column", times.Column.Shown)), new Setting("report_date", times.Name));

    public static Choice NoReportDate() =>
        new(new Message("if-no-report-date"), new Setting("report_date", TableShape.None));

    public static Choice By(IReadOnlyList<CellColumn> columns) =>
        new(
            new Message("if-by", ("columns", CellTable.Shown(columns))),
            [.. columns.Select(column => new Setting("by", column.FullName))]
        );

    public static Choice Where(CellColumn column, string label) =>
        new(
            new Message("if-where", ("column", column.Shown), ("label", CellText.Shown(label))),
            new Setting("where", $"{column.FullName}={label}")
        );

    /// <summary>"Saturday".</summary>
    public static Message Noun(this DayOfWeek day) => new Message("weekday", ("day", day));
}
