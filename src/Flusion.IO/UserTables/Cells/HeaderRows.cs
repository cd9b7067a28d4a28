using CsvHelper;
using Flusion.IO.Text;

namespace Flusion.IO.UserTables;

/// <summary>
/// The head of a table whose column names are not known beforehand. The first row of data is found by its content,
/// and the header stands above it, past any rows of tags or units.
/// </summary>
/// <param name="Start">The column names, the separator and the first row of data.</param>
/// <param name="Headings">For each column, what a row of merged cells above the header says; mostly empty.</param>
internal sealed record HeaderRows(TableStart Start, IReadOnlyList<string> Headings)
{
    // The header may stand as low as line 100, and rows of data must follow it.
    private const int SampledRows = 160;

    // Names, with headings above them, and tags and units below.
    private const int MostHeaderRows = 4;

    // Enough rows to tell what a column holds.
    private const int TypicalRows = 20;

    // Fewer numbers than this may go up in even steps by chance, unless they are years.
    private const int FewestStepsAcross = 8;

    // Numbers of weeks start again in each year, and a total may follow them.
    private const double LeastEvenSteps = 0.85;

    private static readonly Vocabulary Units = new(
        "n no count counts number numeric integer int float text string persons people percent yyyymmdd ddmmyyyy "
            + "mmddyyyy unit units anzahl nombre per100000 per100k"
    );

    /// <summary>The other rows above the data: titles, tags and units.</summary>
    public IReadOnlyList<string> Titles { get; init; } = [];

    public static HeaderRows Find(TableText table)
    {
        var (separator, rows, longLine) = TableStart
            .Separators.Select(mark => Sample(table, mark))
            .MaxBy(sample => Regularity(sample.Rows))!;
        var firstData = FirstDataRow(rows);
        if (firstData == rows.Count && longLine is { } line)
        {
            throw InputLimits.Exceeded(new SourceLine(table.Name, line), Limited.Line, InputLimits.LineBytes);
        }

        if (rows.Count == 0)
        {
            throw new InputException(new Message("table-empty").At(new SourceLine(table.Name)));
        }

        var header = HeaderAbove(rows, firstData);
        if (header < 0 && firstData == rows.Count)
        {
            throw NoRows(new SourceLine(table.Name), UsualWidth(rows));
        }

        var names = header < 0 ? new string[rows[firstData].Cells.Length] : [.. rows[header].Cells];
        var headings = header > 0 ? HeadingsAbove(rows[header - 1].Cells, names) : new string[names.Length];
        var width = UsualWidth(rows);
        for (var column = 0; column < names.Length; column++)
        {
            names[column] ??= "";
            headings[column] ??= "";
        }

        // R writes no name above its row names.
        if (header >= 0 && names.Length == width - 1 && firstData < rows.Count && rows[firstData].Cells[0] == "1")
        {
            names = ["", .. names];
            headings = ["", .. headings];
        }

        var offset = firstData < rows.Count ? rows[firstData].Offset : table.Utf8.Count;
        var start = new TableStart(new TableHeader(names, new SourceLine(table.Name)), separator, offset, true);
        var firstOfHeader = headings.Any(heading => heading.Length > 0) ? header - 1 : header;
        var titles = rows.Take(firstData).Where((_, index) => index < firstOfHeader || index > header);
        return new HeaderRows(start with { KeepsTotals = true }, headings)
        {
            Titles = [.. titles.Select(row => string.Join(' ', row.Cells))],
        };
    }

    /// <summary>The error for a table of this many columns in which no row holds data.</summary>
    public static InputException NoRows(SourceLine where, int columns) =>
        new((columns > 1 ? new Message("no-rows") : new Message("no-columns")).At(where));

    private static Split Sample(TableText table, char separator)
    {
        var options = new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            TrimWhitespace = true,
            MaxRecordSize = InputLimits.LineBytes,
            OnMalformedRecord = _ => { },
        };
        var rows = new List<Row>();
        using var csv = CsvReader.Create(FileBytes.StreamOf(table.Utf8), options);
        try
        {
            while (rows.Count < SampledRows && csv.Read())
            {
                if (csv.FieldCount > InputLimits.UserTableColumns)
                {
                    var where = new SourceLine(table.Name);
                    throw InputLimits.Exceeded(where, Limited.Columns, InputLimits.UserTableColumns);
                }

                if (csv.RawRecord.Length > InputLimits.LineBytes)
                {
                    return new Split(separator, rows, LineAt(table, csv.ByteOffset));
                }

                var cells = new string[csv.FieldCount];
                for (var column = 0; column < cells.Length; column++)
                {
                    cells[column] = CellText.Clean(csv.GetSpan(column)).ReplaceLineEndings(" ");
                }

                var row = new Row(cells, (int)csv.ByteOffset);
                if (row.Filled > 0 && !cells[0].StartsWith("```", StringComparison.Ordinal))
                {
                    rows.Add(row);
                }
            }
        }
        catch (CsvFormatException failure)
        {
            return new Split(separator, rows, LineAt(table, failure.ByteOffset));
        }

        return new Split(separator, rows, null);
    }

    private static int LineAt(TableText table, long offset) =>
        table.Utf8.AsSpan(0, (int)Math.Min(offset, table.Utf8.Count)).Count((byte)'\n') + 1;

    /// <summary>
    /// The right separator gives rows of one width, the header too, and leaves no other separator within the cells.
    /// </summary>
    private static double Regularity(List<Row> rows)
    {
        var width = UsualWidth(rows);
        var regular = rows.FindAll(row => row.Cells.Length == width);
        var whole = regular.Count(row => !row.Cells.Any(HoldsSeparator));
        var dated = regular.Take(TypicalRows).Count(row => row.Cells.Any(PeriodSpelling.IsPeriod));
        return (width > 1 ? regular.Count : 0) + (0.5 * whole) + dated;
    }

    private static bool HoldsSeparator(string cell) => cell.AsSpan().ContainsAny(";\t|");

    private static int UsualWidth(List<Row> rows) =>
        rows.Count == 0 ? 0 : rows.CountBy(row => row.Cells.Length).MaxBy(width => (width.Value, width.Key)).Key;

    /// <summary>
    /// The first row that has figures where most rows have them; the number of rows if there is none.
    /// </summary>
    private static int FirstDataRow(List<Row> rows)
    {
        var withFigures = rows.FindAll(row => row.Cells.Any(IsFigure));
        var body = withFigures[(withFigures.Count / 2)..];
        var figureColumns = new List<int>();
        var periodColumns = new List<int>();
        for (var column = 0; column < UsualWidth(body); column++)
        {
            var cells = body.Take(TypicalRows)
                .Select(row => row[column])
                .Where(cell => !Cell.OfText(cell).IsEmpty)
                .ToList();
            if (2 * cells.Count(IsFigure) > cells.Count)
            {
                figureColumns.Add(column);
            }

            if (2 * cells.Count(PeriodSpelling.IsSpelledPeriod) > cells.Count)
            {
                periodColumns.Add(column);
            }
        }

        var first = rows.FindIndex(row => IsData(row, figureColumns, periodColumns));
        if (first < 0)
        {
            return rows.Count;
        }

        // A header of dates, years or week numbers is made of figures too.
        var lastOfHead = Math.Min(first + 1, rows.Count - 2);
        for (var index = lastOfHead; index >= first && periodColumns.Count == 0; index--)
        {
            if (RunsThroughPeriods(rows[index], figureColumns))
            {
                return index + 1;
            }
        }

        return first;
    }

    private static bool IsData(Row row, List<int> figureColumns, List<int> periodColumns)
    {
        if (periodColumns.Count > 0)
        {
            // A title such as "Updated,2024-01-31" has a date too, but little else.
            var hasDate = periodColumns.Exists(column => StartsWithDigitOrIsPeriod(row[column]));
            var isTitle = row[0].EndsWith(':') || (row.Cells.Length <= figureColumns[^1] && !IsFigure(row[0]));
            return hasDate && !isTitle && figureColumns.Exists(column => IsFigure(row[column]));
        }

        var figures = figureColumns.Count(column => IsFigure(row[column]));
        var words = figureColumns.Count(column => !IsFigure(row[column]) && !Cell.OfText(row[column]).IsEmpty);
        return figures > words && !row[0].EndsWith(':') && row.Filled > 1;
    }

    private static bool StartsWithDigitOrIsPeriod(string cell) =>
        PeriodSpelling.IsPeriod(cell) || (cell is [>= '0' and <= '9', ..] && !cell.Any(char.IsLetter));

    private static bool IsFigure(string cell) =>
        cell.Any(char.IsDigit) && (IsNumber(cell) || Cell.OfText(cell).HasNumber || PeriodSpelling.IsPeriod(cell));

    private static bool IsNumber(string cell)
    {
        var text = CellText.Plain(cell).TrimEnd('%', ' ');
        return (NumberSpelling.Parse(text, DecimalMark.Point) ?? NumberSpelling.Parse(text, DecimalMark.Comma))
            is not null;
    }

    private static bool RunsThroughPeriods(Row row, List<int> figureColumns)
    {
        var cells = figureColumns.Select(column => row[column]).ToList();
        if (cells.Count(PeriodSpelling.IsSpelledPeriod) >= 3)
        {
            return true;
        }

        var numbers = cells.Select(PlainText.NumberOf).Where(double.IsFinite).ToList();
        var steps = numbers.Zip(numbers.Skip(1), (left, right) => right - left).ToList();
        var regular = steps.Count(step => step is 1 or 7);
        var isLongEnough =
            steps.Count >= FewestStepsAcross
            || (steps.Count >= 1 && numbers.TrueForAll(number => number >= PeriodSpelling.FirstYear));
        return isLongEnough && regular >= LeastEvenSteps * steps.Count;
    }

    /// <summary>The row with the most distinct names among the few above the data, the lowest if several tie.</summary>
    private static int HeaderAbove(List<Row> rows, int firstData)
    {
        var header = -1;
        var mostNames = 0;
        for (var index = firstData - 1; index >= Math.Max(0, firstData - MostHeaderRows); index--)
        {
            var row = rows[index];
            var names = index > 0 && GivesTagsOrUnits(row, rows[index - 1]) ? 0 : row.Filled;
            if (names > mostNames)
            {
                header = index;
                mostNames = names;
            }
        }

        return header;
    }

    private static bool GivesTagsOrUnits(Row row, Row above)
    {
        var marked = row.Cells.Count(cell => cell is ['#' or '(' or '[' or '%', ..] || Units.IsExactly(cell));
        var repeats = row.Filled - row.Cells.Where(cell => cell.Length > 0).Distinct().Count();
        return above.Filled >= row.Filled && (2 * marked >= row.Filled || 2 * repeats >= row.Filled);
    }

    /// <summary>
    /// Where names repeat, the row above tells them apart, and each of its merged cells reaches to the next. It also
    /// names the columns that the header leaves empty.
    /// </summary>
    private static string[] HeadingsAbove(string[] above, string[] names)
    {
        var headings = new string[names.Length];
        var uses = names.CountBy(name => name).ToDictionary();
        var hasRepeats = uses.Any(name => name.Key.Length > 0 && name.Value > 1);
        var isHeadingRow = above.Count(cell => cell.Length > 0) > 1 || above[0].Length == 0;
        var current = "";
        for (var column = 0; column < Math.Min(names.Length, above.Length) && isHeadingRow; column++)
        {
            if (names[column].Length == 0)
            {
                names[column] = above[column];
                continue;
            }

            current = above[column].Length > 0 ? above[column] : current;
            headings[column] = hasRepeats || PeriodSpelling.YearOf(current) is not null ? current : "";
        }

        return headings;
    }

    /// <summary>The first rows, split at one separator, up to any line that is past the limit.</summary>
    private sealed record Split(char Separator, List<Row> Rows, int? LongLine);

    private sealed record Row(string[] Cells, int Offset)
    {
        public int Filled { get; } = Cells.Count(cell => cell.Length > 0);

        public string this[int column] => column < Cells.Length ? Cells[column] : "";
    }
}
