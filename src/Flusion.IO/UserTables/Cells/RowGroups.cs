using System.Runtime.InteropServices;
using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>A division of a table's rows into groups, numbered in the order of their first rows.</summary>
/// <param name="Of">The group of each row.</param>
/// <param name="FirstRows">The first row of each group.</param>
internal sealed record RowGroups(int[] Of, IReadOnlyList<int> FirstRows)
{
    // Up to here, an array with a place for every key takes less memory than a dictionary of those that occur.
    private const long MostKeysPerRow = 8;

    public int Count => FirstRows.Count;

    /// <summary>
    /// A label without the case, spacing, typography and last full stop in which its spellings differ.
    /// </summary>
    public static string Folded(string label) =>
        string.Join(' ', CellText.Plain(label).Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .TrimEnd('.')
            .ToUpperInvariant();

    public static RowGroups One(int rows) => new(new int[rows], rows == 0 ? [] : [0]);

    /// <summary>Rows that have the same label, in any case and spacing.</summary>
    public static RowGroups By(CellColumn column)
    {
        var ids = new Dictionary<string, int>();
        var idOfCell = new int[column.Cells.Count];
        foreach (var (code, cell) in column.Cells.Index())
        {
            var key = KeyOf(cell);
            ids.TryAdd(key, ids.Count);
            idOfCell[code] = ids[key];
        }

        return ByFewKeys(column.Codes.Length, ids.Count, row => idOfCell[column.Codes[row]]);
    }

    /// <summary>For each distinct cell of a column, the most common spelling of its label.</summary>
    public static string[] UsualSpellings(CellColumn column)
    {
        var keys = column.Cells.Select(KeyOf).ToList();
        var usual = new Dictionary<string, string>();
        foreach (var code in Enumerable.Range(0, keys.Count).OrderByDescending(code => column.RowsWith[code]))
        {
            usual.TryAdd(keys[code], column.Cells[code].Text);
        }

        return [.. keys.Select(key => usual[key])];
    }

    public static RowGroups By(int rows, Func<int, long> keyOf)
    {
        var groupOfKey = new Dictionary<long, int>();
        var groups = new int[rows];
        var firstRows = new List<int>();
        for (var row = 0; row < rows; row++)
        {
            ref var group = ref CollectionsMarshal.GetValueRefOrAddDefault(groupOfKey, keyOf(row), out var isKnown);
            if (!isKnown)
            {
                group = firstRows.Count;
                firstRows.Add(row);
            }

            groups[row] = group;
        }

        return new RowGroups(groups, firstRows);
    }

    /// <summary>The rows of each group, in the order of the table.</summary>
    public int[][] RowsOfEach()
    {
        var sizes = new int[Count];
        Array.ForEach(Of, group => sizes[group]++);
        var rows = Array.ConvertAll(sizes, size => new int[size]);
        for (var row = Of.Length - 1; row >= 0; row--)
        {
            rows[Of[row]][--sizes[Of[row]]] = row;
        }

        return rows;
    }

    /// <summary>Rows that are in one group both here and in <paramref name="other"/>.</summary>
    public RowGroups And(RowGroups other)
    {
        if (Determines(other))
        {
            return this;
        }

        if (other.Determines(this))
        {
            return other;
        }

        var pairs = (long)Count * other.Count;
        long PairOf(int row) => ((long)Of[row] * other.Count) + other.Of[row];
        return pairs <= MostKeysPerRow * Of.Length ? ByFewKeys(Of.Length, pairs, PairOf) : By(Of.Length, PairOf);
    }

    /// <summary>Whether the rows of each group here all lie in one group of <paramref name="other"/>.</summary>
    public bool Determines(RowGroups other)
    {
        for (var row = 0; row < Of.Length; row++)
        {
            if (other.Of[row] != other.Of[FirstRows[Of[row]]])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// The same for keys from 0 to below a limit, which an array finds faster than a dictionary does.
    /// </summary>
    private static RowGroups ByFewKeys(int rows, long limit, Func<int, long> keyOf)
    {
        var groupOfKey = new int[limit];
        Array.Fill(groupOfKey, -1);
        var groups = new int[rows];
        var firstRows = new List<int>();
        for (var row = 0; row < rows; row++)
        {
            ref var group = ref groupOfKey[keyOf(row)];
            if (group < 0)
            {
                group = firstRows.Count;
                firstRows.Add(row);
            }

            groups[row] = group;
        }

        return new RowGroups(groups, firstRows);
    }

    /// <summary>What the spellings of one label share.</summary>
    public static string KeyOf(Cell cell) => cell.Kind == CellKind.Number ? cell.Number.Text() : Folded(cell.Text);
}
