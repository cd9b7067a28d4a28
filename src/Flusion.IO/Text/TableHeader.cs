namespace Flusion.IO.Text;

/// <summary>
/// The names of a table's columns. They match in any case, and whatever their spaces and punctuation.
/// </summary>
internal sealed class TableHeader(IReadOnlyList<string> names, SourceLine where)
{
    private readonly string[] keys = [.. names.Select(CellText.Key)];

    public IReadOnlyList<string> Names => names;

    /// <summary>Each name as its <see cref="CellText.Key"/>.</summary>
    public IReadOnlyList<string> Keys => keys;

    public SourceLine Where => where;

    /// <summary>Whether any of these spellings names a column.</summary>
    public bool Has(params ReadOnlySpan<string> spellings) => First(spellings) >= 0;

    /// <summary>The column of the first of these spellings that the table has, or -1.</summary>
    /// <exception cref="InputException">Two columns have that name.</exception>
    public int Find(params ReadOnlySpan<string> spellings)
    {
        var column = First(spellings);
        var last = column >= 0 ? Array.LastIndexOf(keys, keys[column]) : column;
        if (last != column)
        {
            throw new InputException(
                where,
                $"columns {(column + 1).Text()} and {(last + 1).Text()} are both named "
                    + $"{CellText.Shown(names[column])}.",
                "Rename or remove one of them."
            );
        }

        return column;
    }

    /// <summary>As <see cref="Find"/>, for a column that must be there.</summary>
    public int Require(params ReadOnlySpan<string> spellings)
    {
        var column = Find(spellings);
        if (column >= 0)
        {
            return column;
        }

        throw new InputException(
            where,
            names.Count == 0 ? "the file is empty." : $"there is no column \"{spellings[0]}\" among {Describe()}.",
            "The table needs a header row with a column named "
                + $"{string.Join(" or ", spellings.ToArray().Select(name => $"\"{name}\""))}."
        );
    }

    /// <summary>Every column of a name.</summary>
    public IReadOnlyList<int> FindAll(string spelling) =>
        [.. Enumerable.Range(0, keys.Length).Where(column => keys[column] == CellText.Key(spelling))];

    /// <summary>The names, for a message.</summary>
    public string Describe() => Wording.List(names.Where(name => name.Length > 0).Select(CellText.Shown), most: 8);

    private int First(ReadOnlySpan<string> spellings)
    {
        foreach (var spelling in spellings)
        {
            var key = CellText.Key(spelling);
            var column = Array.IndexOf(keys, key);
            if (key.Length > 0 && column >= 0)
            {
                return column;
            }
        }

        return -1;
    }
}
