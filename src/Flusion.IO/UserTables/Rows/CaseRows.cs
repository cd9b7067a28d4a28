namespace Flusion.IO.UserTables;

/// <summary>Finds the rows of a list that count: each case once, and none with a stray date.</summary>
internal static class CaseRows
{
    // A total of all groups has about half of what all rows add up to, or a third beside subtotals.
    private const double LeastShareOfTotal = 0.3;

    // Columns with more labels are not searched for one that is the sum of the others.
    private const int MostLabels = 100;

    public static DatedTable Tidy(DatedTable dated, ColumnRoles roles, ReadingLog log)
    {
        var table = dated.Table;
        var times = dated.Times.Event;
        var (first, last) = StrayDates.Bounds(
            times.Days,
            areCases: roles.Values.Count == 0 || roles.Values[0].Cells.Count == 1
        );
        var isLeftOut = Array.ConvertAll(times.Days, day => day < first || day > last);
        var rows = Enumerable.Range(0, table.RowCount);
        log.Warn(
            log.LeaveOut(
                table,
                rows.Where(row => isLeftOut[row]),
                new Message("because-stray", ("column", times.Column.Shown))
            )
        );
        if (roles.Values is [var count])
        {
            Stacking.RefuseText(table, count);
            foreach (var label in roles.Labels.Except(roles.By))
            {
                var counted = rows.Where(row => !isLeftOut[row]).ToList();
                var twice = CountedTwice(label, count, counted, times.Groups);
                log.Remark(log.LeaveOut(table, twice, new Message("because-counted-twice", ("column", label.Shown))));
                twice.ForEach(row => isLeftOut[row] = true);
            }
        }

        return dated.Where(row => !isLeftOut[row]);
    }

    /// <summary>The cases that a row stands for; one if there is no column of counts.</summary>
    public static double CasesIn(CellColumn? count, int row) =>
        count?[row] is { } cell ? (cell.HasNumber ? cell.Number : 0) : 1;

    /// <summary>The parts of a label for all groups together, or else the labels that are sums of others.</summary>
    private static List<int> CountedTwice(CellColumn label, CellColumn count, List<int> rows, RowGroups dates)
    {
        if (label.Cells.Count > MostLabels)
        {
            var all = rows.Sum(row => CasesIn(count, row));
            var parts = rows.FindAll(row => !NameHints.IsTotal(label[row].Text));
            return parts.Sum(row => CasesIn(count, row)) < (1 - LeastShareOfTotal) * all ? parts : [];
        }

        var sums = label.Cells.Select(_ => new double[dates.Count]).ToList();
        rows.ForEach(row => sums[label.Codes[row]][dates.Of[row]] += CasesIn(count, row));
        var names = label.Cells.Select(cell => cell.Text).ToList();
        var top = SumsAmong.TopOf(names, sums);
        if (top is { } total && sums[total].Sum() > LeastShareOfTotal * sums.Sum(each => each.Sum()))
        {
            return rows.FindAll(row => label.Codes[row] != total);
        }

        var subtotals = SumsAmong.Exact(sums);
        return rows.FindAll(row => subtotals.ContainsKey(label.Codes[row]));
    }
}
