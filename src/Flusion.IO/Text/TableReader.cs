using System.Buffers;

namespace Flusion.IO.Text;

/// <summary>
/// Reads a table as people save it, row by row. Cells in the usual spelling are parsed in place; any other goes the
/// slow way, and is read rightly or refused with its line. A column of -1, as <see cref="TableHeader.Find"/> gives,
/// reads as empty.
/// </summary>
internal sealed class TableReader : IDisposable
{
    private static readonly SearchValues<byte> EmptyRows = SearchValues.Create(" \t\r\n,;"u8);

    private readonly TableStart start;
    private readonly TableRows rows;
    private readonly TableHabits habits;
    private readonly TextOptions options;
    private readonly FileBytes? file;
    private readonly bool[] hasDecimalComma;
    private readonly ColumnMemo<DateOnly>?[] spelledDates;

    /// <summary>Reads one of the tables of <see cref="TableText.In"/>.</summary>
    public TableReader(TableText table, TextOptions options, Func<TableHeader, bool>? isHeader)
        : this(table, TableStart.Find(table, isHeader), options, null) { }

    /// <summary>Reads a table whose start the caller has found.</summary>
    public TableReader(TableText table, TableStart start, TextOptions options)
        : this(table, start, options, null) { }

    private TableReader(TableText table, TableStart start, TextOptions options, FileBytes? file)
    {
        if (
            table.Utf8.Count > InputLimits.Rows
            && Math.Max(table.Utf8.AsSpan().Count((byte)'\n'), table.Utf8.AsSpan().Count((byte)'\r')) > InputLimits.Rows
        )
        {
            throw InputLimits.Exceeded(new SourceLine(table.Name), Limited.Rows, InputLimits.Rows);
        }

        this.start = start;
        this.options = options;
        this.file = file;
        HasMoreLines = table.Utf8.AsSpan(start.Offset).ContainsAnyExcept(EmptyRows);
        rows = new TableRows(table, start);
        habits = new TableHabits(table, start);
        hasDecimalComma = new bool[start.Header.Names.Count];
        spelledDates = new ColumnMemo<DateOnly>[start.Header.Names.Count];
    }

    public TableHeader Header => start.Header;

    /// <summary>
    /// Whether a line was accepted as the header. If not, <see cref="Header"/> is the likeliest line.
    /// </summary>
    public bool IsRecognised => start.IsRecognised;

    /// <summary>Whether anything but white space stands below the header.</summary>
    public bool HasMoreLines { get; }

    /// <summary>The line on which the current row starts.</summary>
    public SourceLine Where => rows.Where;

    /// <summary>The lines below the header that were no rows of data, apart from empty ones.</summary>
    public IReadOnlyList<PassedLine> PassedLines => rows.Passed;

    /// <summary>A cell for a message, as in: "abc" in column "value".</summary>
    public static Message DescribeCell(string text, string column) =>
        text.Length == 0
            ? new Message("empty-cell", ("column", CellText.Shown(column)))
            : new Message("cell", ("text", CellText.Shown(text)), ("column", CellText.Shown(column)));

    /// <summary>Opens the table in a file: delimited text, a workbook or JSON records, packed or not.</summary>
    /// <param name="path">The file.</param>
    /// <param name="options">What settles ambiguous cells.</param>
    /// <param name="isHeader">
    /// Tells the header from the title rows above it, and the wanted sheet or entry from others.
    /// </param>
    public static TableReader Open(string path, TextOptions? options = null, Func<TableHeader, bool>? isHeader = null)
    {
        options ??= TextOptions.Default;
        var file = FileBytes.Read(path);
        var tables = TableText
            .In(path, file.Content, options)
            .Select(table => (Text: table, Start: TableStart.Find(table, isHeader)))
            .ToList();
        var wanted = tables.FindAll(table =>
            isHeader is null ? table.Start.Header.Names.Count > 0 : table.Start.IsRecognised
        );
        if (wanted.Count > 1)
        {
            throw new InputException(
                new SourceLine(path),
                "the file holds several such tables: "
                    + $"{Wording.List(wanted.Select(table => table.Text.Name[path.Length..].TrimStart(',', ' ')))}.",
                "Choose a sheet with --sheet, or unpack the archive and give one of its files."
            );
        }

        if (wanted.Concat(tables).FirstOrDefault() is ({ } text, { } start))
        {
            return new TableReader(text, start, options, file);
        }

        throw new InputException(new Message("no-table").At(new SourceLine(path)));
    }

    public bool Read() => rows.Read();

    /// <summary>The cell as UTF-8, without quotes and surrounding spaces; valid until the next row.</summary>
    public ReadOnlySpan<byte> Bytes(int column) => column < 0 ? [] : rows[column];

    public string Text(int column) => CellText.Clean(Bytes(column));

    /// <summary>Whether the cell is empty, NA, NaN, null, X, a dash or the like.</summary>
    public bool IsMissing(int column) =>
        Bytes(column) is [] or [(byte)'N', (byte)'A']
        || (Bytes(column) is not [>= (byte)'0' and <= (byte)'9', ..] && CellText.IsMissing(Text(column)));

    /// <summary>
    /// Interprets each distinct text of a column once, which is the quick way to read names and codes.
    /// </summary>
    public ColumnMemo<T> Memo<T>(int column, Func<string, T> interpret) => new(this, column, interpret);

    /// <summary>A finite number, or NaN for a missing value. 2.5% is 0.025.</summary>
    public double Number(int column) =>
        ReadNumber(column, percent: 100, isCount: false)
        ?? throw Fault(column, "is not a number.", "Write a number such as 12.5, or NA for a missing value.");

    /// <summary>As <see cref="Number"/>, but null for a cell that is no number.</summary>
    public double? TryNumber(int column) => ReadNumber(column, percent: 100, isCount: false);

    /// <summary>
    /// A number in a column that may hold counts or anything else, or null. 2.5% is 2.5, and 1,234 among whole numbers
    /// is a thousand and more.
    /// </summary>
    public double? TryAmount(int column) => ReadNumber(column, percent: 1, isCount: true);

    /// <summary>A number in a column of percentages, or NaN. 2.5% is 2.5.</summary>
    public double Percentage(int column) =>
        ReadNumber(column, percent: 1, isCount: false)
        ?? throw Fault(column, "is not a number.", "Write a number such as 12.5, or NA for a missing value.");

    /// <summary>A whole number that is not negative, or NaN. Here 1,234 can only be a thousand and more.</summary>
    public double Count(int column)
    {
        if (
            ReadNumber(column, percent: 1, isCount: true) is { } value
            && (double.IsNaN(value) || (value >= 0 && double.IsInteger(value)))
            && !Bytes(column).EndsWith((byte)'%')
        )
        {
            return value;
        }

        throw Fault(
            column,
            "is not a count.",
            NumberSpelling.CouldBeGrouped(Bytes(column))
                ? "Counts are whole numbers. If the point groups thousands, pass --decimal-mark comma."
                : "Counts are whole numbers from 0 up; write NA for a missing value."
        );
    }

    public int Integer(int column)
    {
        if (
            ReadNumber(column, percent: 100, isCount: true) is { } value
            && double.IsInteger(value)
            && Math.Abs(value) <= int.MaxValue
        )
        {
            return (int)value;
        }

        throw Fault(column, "is not a whole number.", "Write a number without decimals, such as 3.");
    }

    public DateOnly Date(int column) =>
        DateSpelling.TryParseIso(Bytes(column), out var date)
            ? date
            : (spelledDates[column] ??= Memo(column, text => SpelledDate(column, CellText.Plain(text)))).Value;

    /// <summary>The error for the current row's cell, as in: line 7: "abc" in column "value" is not a number.</summary>
    public InputException Fault(int column, string problem, string wayOut) =>
        new(
            Where,
            $"{(Bytes(column).IsEmpty ? "the empty cell" : CellText.Shown(Text(column)))} in column "
                + $"{CellText.Shown(Header.Names[column])} {problem}",
            wayOut
        );

    public void Dispose()
    {
        rows.Dispose();
        file?.Dispose();
    }

    private InputException Question(Message question, IReadOnlyList<Choice> choices) =>
        new(question.At(Where)) { Choices = choices };

    private double? ReadNumber(int column, double percent, bool isCount)
    {
        var bytes = Bytes(column);
        if (
            NumberSpelling.TryParsePlain(bytes, out var value)
            && !hasDecimalComma[column]
            && (!NumberSpelling.CouldBeGrouped(bytes) || habits.MarkOfColumn(column) == DecimalMark.Point)
        )
        {
            return value;
        }

        if (IsMissing(column))
        {
            return double.NaN;
        }

        var text = CellText.Plain(Text(column));
        var number = text.EndsWith('%') ? text[..^1].TrimEnd() : text;
        var withPoint = NumberSpelling.Parse(number, DecimalMark.Point);
        var withComma = NumberSpelling.Parse(number, DecimalMark.Comma);
        var read =
            withPoint == withComma || MarkOf(column, number, isCount) == DecimalMark.Point ? withPoint : withComma;
        if (read is null && (withPoint ?? withComma) is not null && !isCount)
        {
            throw Fault(
                column,
                "has another decimal mark than the numbers above it.",
                "Use a point or a comma throughout the column."
            );
        }

        return number.Length < text.Length ? read / percent : read;
    }

    private DecimalMark MarkOf(int column, string number, bool isCount)
    {
        var mark = habits.MarkOfColumn(column)
            ?? options.DecimalMark
            ?? habits.MarkOfTable()
            ?? Conventional(column, number, isCount)
            ?? habits.MarkShownByZeros(column)
            ?? throw Question(
                new Message("unclear-decimal-mark", ("cell", DescribeCell(Text(column), Header.Names[column]))),
                TextOptions.DecimalMarks(number.Contains(',') ? DecimalMark.Point : DecimalMark.Comma)
            );
        hasDecimalComma[column] = mark == DecimalMark.Comma;
        return mark;
    }

    // A count has no decimals. Whoever separates cells by commas writes decimal points; with semicolons, decimal commas
    // are as likely.
    private DecimalMark? Conventional(int column, string number, bool isCount) =>
        (number.Contains(','), start.Separator) switch
        {
            (true, ',') when isCount => DecimalMark.Point,
            (true, _) => isCount && habits.HasBareInteger(column) ? DecimalMark.Point : null,
            (false, ',') => DecimalMark.Point,
            (false, _) when habits.HasBareInteger(column) => isCount ? DecimalMark.Comma : null,
            (false, var separator) => separator == ';' ? null : DecimalMark.Point,
        };

    private DateOnly SpelledDate(int column, string text)
    {
        var dayFirst = DateSpelling.Parse(text, DateOrder.DayFirst);
        var monthFirst = DateSpelling.Parse(text, DateOrder.MonthFirst);
        if (dayFirst == monthFirst)
        {
            return dayFirst ?? throw Fault(column, "is not a date.", "Write dates as 2024-01-31.");
        }

        var order = habits.OrderOf(column)
            ?? options.DateOrder
            ?? throw Question(
                TextOptions.UnclearDateOrder(DescribeCell(Text(column), Header.Names[column]), dayFirst, monthFirst),
                TextOptions.DateOrders
            );
        return (order == DateOrder.DayFirst ? dayFirst : monthFirst)
            ?? throw Fault(
                column,
                "has day and month in another order than the dates above it.",
                "Write dates as 2024-01-31."
            );
    }
}
