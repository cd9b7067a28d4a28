using System.Runtime.CompilerServices;
using Flusion.IO.Text;

namespace Flusion.IO.Tables;

/// <summary>A column with few distinct cells, each of which is decoded and parsed once.</summary>
internal sealed class IdColumn(string name, StoredType? type) : TableColumn(name, type)
{
    private readonly List<int> rows = [];
    private readonly List<string?> texts = [];
    private readonly Dictionary<string, int> numbers = [];
    private readonly Dictionary<byte[], Spelling>.AlternateLookup<ReadOnlySpan<byte>> spellings = new Dictionary<
        byte[],
        Spelling
    >(Utf8Comparer.Instance).GetAlternateLookup<ReadOnlySpan<byte>>();

    private Spelling? last;

    public override int Count => rows.Count;

    public override string? this[int row] => texts[rows[row]];

    /// <summary>
    /// Appends a cell in UTF-8. <paramref name="decode"/> is called only for bytes that the column has not had before.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<byte> cell, Func<string?> decode)
    {
        // A cell mostly repeats the one above it, or follows it as it did before, as quantile levels do.
        if (last is null || !cell.SequenceEqual(last.Bytes))
        {
            var next = last?.Next is { } expected && cell.SequenceEqual(expected.Bytes) ? expected : Find(cell, decode);
            last?.Next = next;
            last = next;
        }

        rows.Add(last.Number);
    }

    public override void Add(string? cell) => rows.Add(NumberOf(cell));

    // An id is never large enough to have its thousands grouped, so a comma is a decimal mark.
    public override double NumberAt(int row) =>
        this[row] is { } text ? PlainText.NumberOf(text.Replace(',', '.')) : double.NaN;

    public bool RepeatsAbove(int row) => rows[row] == rows[row - 1];

    /// <summary>
    /// Reads cells by row, and calls <paramref name="parse"/> only for the first row of each distinct cell.
    /// </summary>
    public Func<int, T> Parsed<T>(Func<int, T> parse)
    {
        var known = new (bool IsParsed, T Value)[texts.Count];
        return row =>
        {
            ref var cell = ref known[rows[row]];
            if (!cell.IsParsed)
            {
                cell = (true, parse(row));
            }

            return cell.Value;
        };
    }

    private Spelling Find(ReadOnlySpan<byte> cell, Func<string?> decode)
    {
        if (!spellings.TryGetValue(cell, out var spelling))
        {
            spelling = new Spelling(cell.ToArray(), NumberOf(decode()));
            spellings.Dictionary[spelling.Bytes] = spelling;
        }

        return spelling;
    }

    private int NumberOf(string? cell)
    {
        if (!numbers.TryGetValue(cell ?? "", out var number))
        {
            numbers[cell ?? ""] = number = texts.Count;
            texts.Add(string.IsNullOrEmpty(cell) ? null : cell);
        }

        return number;
    }

    private sealed class Spelling(byte[] bytes, int number)
    {
        public byte[] Bytes => bytes;

        public int Number => number;

        public Spelling? Next { get; set; }
    }
}
