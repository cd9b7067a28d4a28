namespace Flusion.IO.UserTables;

/// <summary>
/// Some tables hold weeks, months and whole years together, each row with its first and its last day.
/// </summary>
internal static class PeriodLengths
{
    private const int DaysInWeek = RowTimes.DaysInWeek;

    // A column that says what kind of period a row has needs few labels.
    private const int MostKindsOfRow = 8;

    // Weeks beside sums to date are about half the rows, and surely more than this.
    private const double LeastShareOfWeeks = 0.25;

    public static void RefuseMixed(CellTable table, IReadOnlyList<RowTimes> times)
    {
        var starts = times.FirstOrDefault(each => NameHints.Start.IsIn(each.Name) && !NameHints.Onset.IsIn(each.Name));
        var ends = times.Where(each => NameHints.End.IsIn(each.Name)).MaxBy(each => each.DatedRows);
        if (starts is null || ends is null || starts == ends)
        {
            return;
        }

        var days = starts.Days.Zip(ends.Days, LengthOf).ToArray();
        var kinds = RowGroups.By(days.Length, row => KindOf(days[row]));

        if (kinds.Count == 1)
        {
            return;
        }

        // In a list of stays or illnesses, lengths differ freely, and no label says which a row has.
        var ways = WaysToKeep(table, kinds, Array.IndexOf(days, days.Min()));
        ways = ways.Count > 0 ? ways : WaysToKeepWeeks(table, days);
        if (ways.Count > 0)
        {
            var mixed = new Message("mixed-lengths", ("shortest", days.Min()), ("longest", days.Max()));
            throw new InputException(mixed.At(table.Where)) { Choices = ways };
        }
    }

    /// <summary>
    /// For each of some rows, the choice that keeps its kind; none if no label tells the kinds apart.
    /// </summary>
    public static List<Choice> WaysToKeep(CellTable table, RowGroups kinds, params int[] rows) =>
        FewLabelled(table).FirstOrDefault(column => RowGroups.By(column).Determines(kinds)) is { } label
            ? [.. rows.Select(row => TableChoices.Where(label, label[row].Text))]
            : [];

    /// <summary>Beside the weeks there may be sums since the year began, which have any length.</summary>
    private static List<Choice> WaysToKeepWeeks(CellTable table, int[] days)
    {
        foreach (var label in FewLabelled(table))
        {
            var otherLengths = label.Codes.Where((_, row) => days[row] != DaysInWeek).ToHashSet();
            var weeks = Enumerable.Range(0, label.Cells.Count).Except(otherLengths);
            var code = weeks.FirstOrDefault(code => label.RowsWith[code] >= LeastShareOfWeeks * table.RowCount, -1);
            if (code >= 0)
            {
                return [TableChoices.Where(label, label.Cells[code].Text)];
            }
        }

        return [];
    }

    private static IEnumerable<CellColumn> FewLabelled(CellTable table) =>
        table.Columns.Where(column => column.Cells.Count <= MostKindsOfRow);

    private static int LengthOf(int start, int end) =>
        start == RowTimes.Undated || end == RowTimes.Undated ? DaysInWeek : end - start + 1;

    /// <summary>Weeks, of which those at the turn of a year may be longer or shorter; months; and the rest.</summary>
    private static int KindOf(int days) =>
        new[] { 2 * DaysInWeek, Spacing.LongestDays(Period.Month) }.Count(longest => days > longest);
}
