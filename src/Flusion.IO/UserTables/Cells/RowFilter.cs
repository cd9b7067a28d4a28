using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>Keeps the rows that <c>--where COLUMN=VALUE</c> asks for.</summary>
internal static class RowFilter
{
    public static CellTable Apply(CellTable table, IReadOnlyList<string> conditions)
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
            throw new InputException(
                table.Where,
                $"no row has {Wording.List(conditions.Select(CellText.Shown))} together.",
                "Leave out one of the --where options."
            );
        }

        return table.Take(kept);
    }

    private static (CellColumn Column, string Value) Split(CellTable table, string condition)
    {
        if (condition.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name, var value])
        {
            throw new InputException(
                $"--where {CellText.Shown(condition)} has no \"=\".",
                "Give a column and a value, such as --where \"Age group=65+\"."
            );
        }

        return (table.Require(name, "--where"), value);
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
            throw new InputException(
                table.Where,
                $"no row has {CellText.Shown(value)} in column {CellText.Shown(column.FullName)}.",
                $"It has {Wording.List(column.Cells.Select(cell => CellText.Shown(cell.Text)).Distinct())}."
            );
        }

        return matching;
    }
}
