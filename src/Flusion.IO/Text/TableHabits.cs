namespace Flusion.IO.Text;

/// <summary>
/// Learns how to read an ambiguous cell from the other cells of its column, or failing that, of its table.
/// </summary>
internal sealed class TableHabits(TableText table, TableStart start)
{
    private const int AnyColumn = -1;

    private readonly Dictionary<int, DecimalMark?> marks = [];
    private readonly Dictionary<int, DecimalMark?> marksByZeros = [];
    private readonly Dictionary<int, DateOrder?> orders = [];
    private readonly Dictionary<int, bool?> bareIntegers = [];

    public DecimalMark? MarkOfColumn(int column) =>
        Search(marks, column, ".,"u8, text => NumberSpelling.MarkShownBy(text.TrimEnd('%', ' ')));

    public DecimalMark? MarkOfTable() => MarkOfColumn(AnyColumn);

    public DateOrder? OrderOf(int column) =>
        Search(orders, column, "/-"u8, DateSpelling.OrderShownBy)
        ?? Search(orders, AnyColumn, "/-"u8, DateSpelling.OrderShownBy);

    /// <summary>Whether the column has a number such as 950, beside which 1.234 may well be a larger one.</summary>
    public bool HasBareInteger(int column) =>
        Search(bareIntegers, column, "0123456789"u8, text => text != "0" && text.All(char.IsAsciiDigit) ? true : null)
        ?? false;

    /// <summary>
    /// The decimal mark, if the column has both 950 and 1,230: a program that drops decimal zeros would have written
    /// 1,23.
    /// </summary>
    public DecimalMark? MarkShownByZeros(int column) =>
        HasBareInteger(column) ? Search(marksByZeros, column, ".,"u8, text => text switch
                {
                    [.., ',', _, _, '0'] => DecimalMark.Point,
                    [.., '.', _, _, '0'] => DecimalMark.Comma,
                    _ => (DecimalMark?)null,
                }) : null;

    // The first cell that shows the habit ends the search, so a file in the usual spelling is hardly read twice.
    private T? Search<T>(Dictionary<int, T?> known, int column, ReadOnlySpan<byte> telltales, Func<string, T?> shownBy)
        where T : struct
    {
        if (known.TryGetValue(column, out var habit))
        {
            return habit;
        }

        var (from, to) = column == AnyColumn ? (0, start.Header.Names.Count) : (column, column + 1);
        using var rows = new TableRows(table, start);
        while (habit is null && rows.Read())
        {
            for (var index = from; index < to && habit is null; index++)
            {
                habit = rows[index].ContainsAny(telltales)
                    ? shownBy(CellText.Plain(CellText.Clean(rows[index])))
                    : null;
            }
        }

        return known[column] = habit;
    }
}
