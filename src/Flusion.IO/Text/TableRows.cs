using System.Text;
using CsvHelper;

namespace Flusion.IO.Text;

/// <summary>A line below the header that is no row of data.</summary>
/// <param name="Where">The line.</param>
/// <param name="IsAmongRows">Whether it is a label without values, with rows of data below it.</param>
internal readonly record struct PassedLine(SourceLine Where, bool IsAmongRows);

/// <summary>
/// Steps through the rows of data below a header, past empty rows, units, comments, repeated headers and a footer.
/// </summary>
internal sealed class TableRows : IDisposable
{
    private readonly TableText table;
    private readonly TableStart start;
    private readonly CsvReader csv;
    private readonly byte[] firstName;
    private readonly byte lineEnd;
    private readonly int width;
    private int countedBytes;
    private int countedLines;

    public TableRows(TableText table, TableStart start)
    {
        this.table = table;
        this.start = start;
        lineEnd = table.Utf8.AsSpan(0, start.Offset).EndsWith((byte)'\r') ? (byte)'\r' : (byte)'\n';
        firstName = Encoding.UTF8.GetBytes(start.Header.Names.Count > 0 ? start.Header.Names[0] : "");
        width = start.Header.Names.ToList().FindLastIndex(name => name.Length > 0) + 1;
        csv = CsvReader.Create(
            FileBytes.StreamOf(table.Utf8[start.Offset..]),
            new CsvReaderOptions
            {
                Separator = start.Separator,
                HasHeader = false,
                TrimWhitespace = true,
                TrimInsideQuotes = true,
                MaxRecordSize = InputLimits.LineBytes,
                OnMalformedRecord = RefuseOpenQuote,
            }
        );
    }

    private enum Kind
    {
        Data,
        Empty,
        Filler,
        Note,
    }

    public SourceLine Where => WhereIs(csv.ByteOffset);

    /// <summary>Valid until the next row.</summary>
    public ReadOnlySpan<byte> this[int column] => csv.GetSpan(column);

    /// <summary>The lines that were passed over so far, apart from empty ones.</summary>
    public List<PassedLine> Passed { get; } = [];

    public bool Read()
    {
        InputException? misplaced = null;
        List<int>? labels = null;
        while (ReadRecord())
        {
            var kind = Classify();
            if (kind == Kind.Data)
            {
                labels?.ForEach(index => Passed[index] = Passed[index] with { IsAmongRows = true });
                var fault = misplaced ?? (csv.FieldCount == width || HasOnlySpareCells() ? null : WrongWidth());
                return fault is null ? true : throw fault;
            }

            // In a user's table, a label with all its other cells empty is a series without values, or a heading.
            if (kind == Kind.Note && start.KeepsTotals && csv.FieldCount >= width)
            {
                (labels ??= []).Add(Passed.Count);
            }
            else if (kind == Kind.Note)
            {
                misplaced ??= new InputException(new Message("note-among-rows", ("text", ShownRecord())).At(Where));
            }

            if (kind != Kind.Empty)
            {
                Passed.Add(new PassedLine(Where, IsAmongRows: false));
            }
        }

        return false;
    }

    public void Dispose() => csv.Dispose();

    private bool ReadRecord()
    {
        try
        {
            return csv.Read();
        }
        catch (CsvFormatException failure)
        {
            throw InputLimits.Exceeded(WhereIs(failure.ByteOffset), Limited.Line, InputLimits.LineBytes);
        }
    }

    private Kind Classify()
    {
        var first = csv.GetSpan(0);
        if (first is [>= (byte)'0' and <= (byte)'9', ..] && !csv.IsEmpty(1))
        {
            return Kind.Data;
        }

        if (IsComment(csv.RawRecord) || IsRule(first) || RepeatsHeader(first) || GivesUnits())
        {
            return Kind.Filler;
        }

        var filled = 0;
        var label = 0;
        for (var column = 0; column < csv.FieldCount && filled < 3; column++)
        {
            if (!csv.IsEmpty(column) && filled++ == 0)
            {
                label = column;
            }
        }

        if (filled == 0)
        {
            return Kind.Empty;
        }

        var text = csv.GetSpan(label);
        var isTotal = IsTotal(text) && (!start.KeepsTotals || csv.FieldCount != width);
        var isFootnote = start.KeepsTotals && csv.FieldCount != width && IsProse(text, filled: 1);
        return isTotal || isFootnote || (filled < 3 && IsProse(text, filled)) ? Kind.Note : Kind.Data;
    }

    // Also a code fence, and the end-of-file mark of DOS. A cell such as #N/A or #1 starts no comment.
    private static bool IsComment(ReadOnlySpan<byte> line) =>
        line is [(byte)'#'] or [0x1A] || line.StartsWith("# "u8) || line.StartsWith("##"u8) || line.StartsWith("```"u8);

    // A line such as "---", which sets the notes off from the table.
    private bool IsRule(ReadOnlySpan<byte> first) =>
        csv.FieldCount == 1 && first.Length >= 3 && !first.ContainsAnyExcept("-=_"u8);

    private bool RepeatsHeader(ReadOnlySpan<byte> first) =>
        first.SequenceEqual(firstName)
        && width > 1
        && Enumerable
            .Range(1, width - 1)
            .All(column => CellText.Clean(csv.GetSpan(column)) == start.Header.Names[column]);

    // Directly below the header, without a digit, and either in brackets or under only some of the columns.
    private bool GivesUnits()
    {
        if (csv.ByteOffset != 0 || csv.RawRecord.ContainsAnyInRange((byte)'0', (byte)'9'))
        {
            return false;
        }

        var cells = Enumerable.Range(0, csv.FieldCount).Select(column => CellText.Clean(csv.GetSpan(column))).ToList();
        var isInBrackets = cells.TrueForAll(cell => CellText.IsMissing(cell) || cell[0] is '(' or '[' or '%');
        return isInBrackets || (cells[0] == "" && 2 * cells.Count(cell => cell != "") <= width);
    }

    // A row with a date is data, even if its place or group is called "Total".
    private bool IsTotal(ReadOnlySpan<byte> label) =>
        label is [(byte)'T' or (byte)'t' or (byte)'S' or (byte)'s' or (byte)'G' or (byte)'g', ..]
        && IsTotalWord(label.TrimEnd((byte)':'))
        && !Enumerable.Range(0, csv.FieldCount).Any(column => IsSpelledDate(CellText.Clean(csv.GetSpan(column))));

    // A sum such as 23620.69 is also the serial number of a date.
    private static bool IsSpelledDate(string cell) =>
        DateSpelling.IsDate(cell)
        && (NumberSpelling.Parse(cell, DecimalMark.Point) ?? NumberSpelling.Parse(cell, DecimalMark.Comma)) is null;

    private static bool IsTotalWord(ReadOnlySpan<byte> word) =>
        Ascii.EqualsIgnoreCase(word, "total"u8)
        || Ascii.EqualsIgnoreCase(word, "totals"u8)
        || Ascii.EqualsIgnoreCase(word, "totale"u8)
        || Ascii.EqualsIgnoreCase(word, "sum"u8)
        || Ascii.EqualsIgnoreCase(word, "grand total"u8);

    // A row that was cut off starts with a date, a number or a one-word name, and must not pass for a footer.
    private bool IsProse(ReadOnlySpan<byte> label, int filled)
    {
        var text = CellText.Clean(label);
        var isSentence = text.Any(char.IsLetter) && text.AsSpan().ContainsAny(" :.()") && !DateSpelling.IsDate(text);
        return isSentence && width > 1 && (filled == 1 || (width > 2 && text.Contains(':')));
    }

    private bool HasOnlySpareCells()
    {
        var column = start.Header.Names.Count;
        while (column < csv.FieldCount && csv.IsEmpty(column))
        {
            column++;
        }

        return csv.FieldCount > width && column >= csv.FieldCount;
    }

    private string ShownRecord() => CellText.Shown(CellText.Clean(csv.RawRecord));

    private InputException WrongWidth()
    {
        (string, object?)[] facts =
        [
            ("text", ShownRecord()),
            ("count", csv.FieldCount),
            ("width", width),
            ("separator", $"{start.Separator}"),
        ];
        var wrong = csv.FieldCount < width ? new Message("too-few-cells", facts) : new Message("too-many-cells", facts);
        return new InputException(wrong.At(Where));
    }

    // A quote that is never closed would swallow the rows below it.
    private void RefuseOpenQuote(CsvMalformedRecord record)
    {
        if (record.Reason == CsvMalformedReason.UnterminatedQuote || record.RawRecord.AsSpan().ContainsAny('\r', '\n'))
        {
            throw new InputException(new Message("open-quote").At(WhereIs(record.ByteOffset)));
        }
    }

    // Lines are counted only when asked for, and each byte once.
    private SourceLine WhereIs(long offsetInRows)
    {
        var offset = (int)Math.Min(start.Offset + offsetInRows, table.Utf8.Count);
        if (offset < countedBytes)
        {
            (countedBytes, countedLines) = (0, 0);
        }

        countedLines += table.Utf8.AsSpan(countedBytes, offset - countedBytes).Count(lineEnd);
        countedBytes = offset;
        return new SourceLine(table.Name, table.OriginalLines?.ElementAtOrDefault(countedLines) ?? countedLines + 1);
    }
}
