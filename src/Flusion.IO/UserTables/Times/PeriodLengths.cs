using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>
/// Some tables hold weeks, months and whole years together, each row with its first and its last day.
/// </summary>
internal static class PeriodLengths
{
    private const int DaysInWeek = 7;
    private const int MostKindsOfRow = 8;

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
        var wayOut = WayToKeep(table, kinds, Array.IndexOf(days, days.Min())) ?? WayToKeepWeeks(table, days);
        if (wayOut is not null)
        {
            throw new InputException(
                table.Where,
                $"the rows cover periods of different lengths, from {days.Min().Text()} to {days.Max().Text()} days.",
                wayOut
            );
        }
    }

    /// <summary>The option that keeps the rows of one row's kind; null if no label tells the kinds apart.</summary>
    public static string? WayToKeep(CellTable table, RowGroups kinds, int row) =>
        FewLabelled(table).FirstOrDefault(column => RowGroups.By(column).Determines(kinds)) is { } label
            ? Advice(label, label[row])
            : null;

    /// <summary>Beside the weeks there may be sums since the year began, which have any length.</summary>
    private static string? WayToKeepWeeks(CellTable table, int[] days)
    {
        foreach (var label in FewLabelled(table))
        {
            var otherLengths = label.Codes.Where((_, row) => days[row] != DaysInWeek).ToHashSet();
            var weeks = Enumerable.Range(0, label.Cells.Count).Except(otherLengths);
            var code = weeks.FirstOrDefault(code => label.RowsWith[code] >= table.RowCount / 4.0, -1);
            if (code >= 0)
            {
                return Advice(label, label.Cells[code]);
            }
        }

        return null;
    }

    private static IEnumerable<CellColumn> FewLabelled(CellTable table) =>
        table.Columns.Where(column => column.Cells.Count <= MostKindsOfRow);

    private static string Advice(CellColumn label, Cell kept) =>
        $"Keep one kind, as in --where {CellText.Shown($"{label.Name}={kept.Text}")}.";

    private static int LengthOf(int start, int end) =>
        start == RowTimes.Undated || end == RowTimes.Undated ? DaysInWeek : end - start + 1;

    private static int KindOf(int days) =>
        days switch
        {
            <= 14 => 0,
            <= 31 => 1,
            _ => 2,
        };
}
