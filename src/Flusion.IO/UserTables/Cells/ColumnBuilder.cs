using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>
/// Collects one column of a table, keeping each distinct cell once. A long list of cases has ids, coordinates and
/// times of day that differ in every row, and these are not kept.
/// </summary>
/// <param name="reader">Stands at the row to add.</param>
/// <param name="column">The column's index.</param>
/// <param name="mostRows">No table of this size can have more.</param>
internal sealed class ColumnBuilder(TableReader reader, int column, int mostRows)
{
    // More distinct cells than any table has series or dates.
    private const int ManyCells = 100_000;

    private readonly Dictionary<byte[], int>.AlternateLookup<ReadOnlySpan<byte>> codeOfText = new Dictionary<
        byte[],
        int
    >(Utf8Comparer.Instance).GetAlternateLookup<ReadOnlySpan<byte>>();

    private readonly List<Cell> cells = [];
    private int[] codes = new int[mostRows];
    private int rows;
    private bool? hasTimesOfDay;
    private bool keepsOnlyNumbers;
    private InputException? numberFault;

    /// <summary>Whether the column was given up, since it only tells one row from another.</summary>
    public bool IsSetAside { get; private set; }

    public string Name => reader.Header.Names[column] is { Length: > 0 } name ? name : CellColumn.Unnamed(column);

    public void AddRow()
    {
        if (IsSetAside)
        {
            return;
        }

        var text = WithoutTimeOfDay(reader.Bytes(column));
        if (!codeOfText.TryGetValue(text, out var code))
        {
            code = cells.Count;
            AddCell(text);
        }

        codes[rows++] = code;
        if (code == ManyCells && rows < 2 * ManyCells)
        {
            SaveMemory();
        }
    }

    /// <summary>Null for a column without a name or any content.</summary>
    public CellColumn? Build(string heading)
    {
        if (IsSetAside || (reader.Header.Names[column].Length == 0 && cells.TrueForAll(cell => cell.IsEmpty)))
        {
            return null;
        }

        Array.Resize(ref codes, rows);
        return new CellColumn(Name, cells, codes) { Heading = heading, NumberFault = numberFault };
    }

    private void AddCell(ReadOnlySpan<byte> utf8)
    {
        var text = CellText.Clean(utf8);
        var number = text.Any(char.IsDigit) ? NumberIn(text) : null;
        if (number is not null && keepsOnlyNumbers)
        {
            cells.Add(Cell.OfNumber(number.Value));
            return;
        }

        codeOfText[utf8] = cells.Count;
        cells.Add(number is null ? Cell.OfText(text) : new Cell(text, CellKind.Number, number.Value));
    }

    private void SaveMemory()
    {
        var isNumeric = 2 * cells.Count(cell => cell.HasNumber) > cells.Count;
        var isMeasure = NameHints.Measure.IsIn(Name) && !NameHints.Identifier.IsIn(Name);
        var isSerial = cells.Count == rows && cells.TrueForAll(cell => double.IsInteger(cell.Number));
        var isDescription = NameHints.Identifier.IsIn(Name) || NameHints.PlaceFact.IsIn(Name);
        keepsOnlyNumbers = isNumeric && (NameHints.Date.IsIn(Name) || (!isSerial && (isMeasure || !isDescription)));
        if (keepsOnlyNumbers)
        {
            cells.Capacity = codes.Length;
            return;
        }

        IsSetAside = true;
        codes = [];
        cells.Clear();
        codeOfText.Dictionary.Clear();
    }

    private ReadOnlySpan<byte> WithoutTimeOfDay(ReadOnlySpan<byte> text)
    {
        var colon = hasTimesOfDay == false ? -1 : text.IndexOf((byte)':');
        var end = colon < 0 ? -1 : text[..colon].LastIndexOfAny((byte)' ', (byte)'T');
        if (end <= 0)
        {
            return text;
        }

        hasTimesOfDay ??= DateSpelling.IsDate(CellText.Clean(text));
        return hasTimesOfDay.Value ? text[..end].TrimEnd(" ,"u8) : text;
    }

    private double? NumberIn(string text)
    {
        try
        {
            return reader.TryAmount(column);
        }
        catch (InputException ambiguity)
        {
            numberFault ??= ambiguity;
            return NumberSpelling.Parse(text, DecimalMark.Point) ?? 0;
        }
    }
}
