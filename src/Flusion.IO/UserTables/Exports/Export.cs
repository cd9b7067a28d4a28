using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>One of several files that hold the same table as it was on different days.</summary>
/// <param name="File">The file.</param>
/// <param name="Dated">Its rows.</param>
/// <param name="NamedDay">The date in its name, if it has one.</param>
internal sealed record Export(TableFile File, DatedTable Dated, DateOnly? NamedDay)
{
    /// <summary>The names of its columns, apart from those of times and those without a name.</summary>
    public SortedSet<string> ColumnKeys { get; } =
        new(
            Dated.Table.Columns.Except(Dated.Times.Columns).Where(column => column.HasName).Select(KeyOf),
            StringComparer.Ordinal
        );

    /// <summary>Its newest date with values. Empty rows for the periods to come do not count.</summary>
    public int NewestDay { get; } = Newest(Dated, cell => cell.HasNumber);

    /// <summary>What looked wrong in its cells.</summary>
    public IReadOnlyList<Message> Warnings { get; init; } = [];

    private int NewestDayWithCases { get; } = Newest(Dated, cell => cell.Number > 0);

    public static string KeyOf(CellColumn column) => CellText.Key(column.FullName);

    /// <summary>
    /// Whether the date in its name is its day of publication, and not the name of its newest period.
    /// </summary>
    /// <param name="endOf">The last day of the period that a date names.</param>
    public bool IsDatedByName(Func<int, DateOnly> endOf) =>
        NamedDay > endOf(NewestDay)
        || (NamedDay > endOf(NewestDayWithCases) && NamedDay < endOf(NewestDay).AddDays(-RowTimes.DaysInWeek));

    public DateOnly PublishedOn(Func<int, DateOnly> endOf) =>
        IsDatedByName(endOf) ? NamedDay!.Value : endOf(NewestDay).AddDays(1);

    /// <summary>The newest date with such a cell in a column of numbers, or of all if there is none.</summary>
    private static int Newest(DatedTable dated, Func<Cell, bool> counts)
    {
        var days = dated.Times.Event.Days;
        var columns = dated
            .Table.Columns.Except(dated.Times.Columns)
            .Where(column => column.IsNumeric && column.HasName && !NumberColumns.IsDescription(column))
            .ToList();
        var last = StrayDates.Bounds(dated.Times.Event.DistinctDays(), areCases: false).Last;
        var newest = RowTimes.Undated;
        for (var row = 0; row < days.Length; row++)
        {
            newest =
                days[row] > newest && days[row] <= last && columns.Exists(column => counts(column[row]))
                    ? days[row]
                    : newest;
        }

        return newest == RowTimes.Undated ? last : newest;
    }
}
