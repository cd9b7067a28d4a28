using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>Keeps the rows that <c>--where COLUMN=VALUE</c> asks for.</summary>
internal static class RowFilter
{
    public static CellTable Apply(CellTable table, IReadOnlyList<string> conditions, ReadingLog log)
    {
        if (conditions.Count == 0)
        {
            return table;
        }

        var wanted = new Dictionary<CellColumn, HashSet<int>>();
        foreach (var condition in conditions)
        {
            var (column, value) = Split(table, condition);
            wanted.TryAdd(column, []);
            wanted[column].UnionWith(CodesOf(table, column, value));
        }

        IEnumerable<int> rows = Enumerable.Range(0, table.RowCount);
        foreach (var (column, codes) in wanted)
        {
            rows = rows.Where(row => codes.Contains(column.Codes[row]));
        }

        var kept = rows.ToList();
        if (kept.Count == 0)
        {
            var shown = conditions.Select(CellText.Shown).ToList();
            var none = new Message("where-none-together", ("conditions", shown), ("setting", new Setting("where")));
            throw new InputException(none.At(table.Where));
        }

        var others = Enumerable.Range(0, table.RowCount).Where(row => kept.BinarySearch(row) < 0);
        log.LeaveOut(table, others, new Message("because-where", ("setting", new Setting("where"))));
        return table.Take(kept);
    }

    private static (CellColumn Column, string Value) Split(CellTable table, string condition)
    {
        if (condition.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name, var value])
        {
            var example = new Setting("where", "Age group=65+");
            throw new InputException(
                new Message("where-without-equals", ("setting", new Setting("where", condition)), ("example", example))
            );
        }

        return (table.Require(name, "where"), value);
    }

    private static List<int> CodesOf(CellTable table, CellColumn column, string value)
    {
        var codes = Enumerable.Range(0, column.Cells.Count).ToList();
        var matching = codes.FindAll(code => RowGroups.Folded(column.Cells[code].Text) == RowGroups.Folded(value));
        if (matching.Count == 0)
        {
            matching = codes.FindAll(code => column.Cells[code].Number == PlainText.NumberOf(value));
        }

        if (matching.Count == 0)
        {
            var labels = column.Cells.Select(cell => CellText.Shown(cell.Text)).Distinct().ToList();
            var none = new Message(
                "where-none",
                ("label", CellText.Shown(value)),
                ("column", column.Shown),
                ("labels", labels)
            );
            throw new InputException(none.At(table.Where));
        }

        return matching;
    }
}
