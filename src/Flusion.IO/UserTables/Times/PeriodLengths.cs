using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>
/// Some tables hold weeks, months and whole years together, each row with its first and its last day.
/// </summary>
internal static class PeriodLengths
{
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

        // In a list of stays or illnesses, lengths differ freely, and no label says which a row has.
        var label = table.Columns.FirstOrDefault(column =>
            column.Cells.Count <= 8 && RowGroups.By(column).Determines(kinds)
        );
        if (kinds.Count > 1 && label is not null)
        {
            var shortest = Array.IndexOf(days, days.Min());
            throw new InputException(
                table.Where,
                $"the rows cover periods of different lengths, from {days.Min().Text()} to {days.Max().Text()} days.",
                $"Keep one kind, as in --where {CellText.Shown($"{label.Name}={label[shortest].Text}")}."
            );
        }
    }

    private static int LengthOf(int start, int end) =>
        start == RowTimes.Undated || end == RowTimes.Undated ? 7 : end - start + 1;

    private static int KindOf(int days) =>
        days switch
        {
            <= 14 => 0,
            <= 31 => 1,
            _ => 2,
        };
}
