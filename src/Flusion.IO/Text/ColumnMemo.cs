namespace Flusion.IO.Text;

/// <summary>
/// The meaning of a column's cells, worked out once for each distinct text and then found without allocating.
/// </summary>
internal sealed class ColumnMemo<T>(TableReader table, int column, Func<string, T> interpret)
{
    private readonly Dictionary<byte[], T>.AlternateLookup<ReadOnlySpan<byte>> known = new Dictionary<byte[], T>(
        Utf8Comparer.Instance
    ).GetAlternateLookup<ReadOnlySpan<byte>>();

    private byte[]? lastText;
    private T? lastValue;

    /// <summary>For the table's current row.</summary>
    public T Value
    {
        get
        {
            var text = table.Bytes(column);
            if (
                (lastText is null || !text.SequenceEqual(lastText))
                && !known.TryGetValue(text, out lastText, out lastValue)
            )
            {
                lastValue = interpret(CellText.Clean(text));
                known.Dictionary[lastText = text.ToArray()] = lastValue;
            }

            return lastValue!;
        }
    }
}
