using Flusion.IO.Text;
using Flusion.IO.UserTables;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Reporting;
using Flusion.Pipeline.Tables;
using Microsoft.Data.Analysis;

namespace Flusion.Pipeline;

/// <summary>
/// Any table of cases, read as <c>flusion forecast TABLE</c> reads it, and forecast with the same numbers. Bad input
/// throws <see cref="InputException"/>.
/// </summary>
public sealed class CaseTable
{
    private readonly Dictionary<TableRequest, TableResult> results = [];
    private readonly Func<UserTableReader, UserTable> read;
    private readonly RunOptions options;
    private readonly TableRequest request;
    private readonly UserTable table;

    private CaseTable(Func<UserTableReader, UserTable> read, TableColumns? columns, PipelineSettings settings)
    {
        this.read = read;
        options = settings.ToRunOptions();
        request = (columns ?? new TableColumns()).ToRequest();
        table = LibraryWords.Run(() => new TableService(options, request).Read(read));
    }

    /// <summary>What was understood, in one line, and then each choice that was made in reading.</summary>
    public IReadOnlyList<string> Description =>
        [.. table.Reading.Notes.Prepend(table.Reading.Summary).Select(LibraryWords.Writer.Write)];

    /// <summary>Reads a file, such as a CSV file or a workbook, or a folder of exports of one table.</summary>
    public static CaseTable FromFile(string path, TableColumns? columns = null, PipelineSettings? settings = null) =>
        new(reader => reader.Read(path), columns, settings ?? new PipelineSettings());

    /// <summary>Reads a data frame. In messages, its row 0 is line 2.</summary>
    public static CaseTable FromFrame(DataFrame frame, TableColumns? columns = null, PipelineSettings? settings = null)
    {
        var header = frame.Columns.Select(column => (string?)column.Name);
        var rows = frame.Rows.Select(row => row.Select(CellOf));
        return new(
            reader => reader.Read("the data frame", rows.Prepend(header)),
            columns,
            settings ?? new PipelineSettings()
        );
    }

    /// <summary>The columns <c>series</c>, <c>date</c> and <c>value</c>, as they were understood.</summary>
    public DataFrame Values() => FrameConversion.ToFrame(TableResults.Values(table));

    /// <summary>The rows of <c>forecast.csv</c>: each series' median and intervals for the next periods.</summary>
    public DataFrame Forecast(int steps = TableRun.UsualSteps) =>
        FrameConversion.ToFrame(TableResults.Intervals(ResultOf(steps).Forecast));

    /// <summary>The rows of <c>quantiles.csv</c>: the same forecast at 23 levels.</summary>
    public DataFrame Quantiles(int steps = TableRun.UsualSteps) =>
        FrameConversion.ToFrame(TableResults.Quantiles(ResultOf(steps).Forecast));

    /// <summary>Writes the web page of the forecast, with its track record on this table.</summary>
    public void WriteReport(string path, int steps = TableRun.UsualSteps)
    {
        var service = new TableService(options, request with { Steps = steps });
        ReportFile.Write(path, service.WithReport(ResultOf(steps)).Report!);
    }

    /// <summary>Forecasts the table, and answers questions about totals, thresholds and peaks.</summary>
    /// <param name="questions">The questions. If one names a column of limits, the table is read again.</param>
    /// <param name="steps">The periods ahead that totals and chances are about.</param>
    public TableAnswers Ask(Questions questions, int steps = TableRun.UsualSteps)
    {
        var service = new TableService(options, request with { Steps = steps, Questions = questions });
        var result = LibraryWords.Run(() =>
            service.Forecast(questions.LimitColumns.Count > 0 ? service.Read(read) : table)
        );
        return new TableAnswers(result.Forecast, path => ReportFile.Write(path, service.WithReport(result).Report!));
    }

    // A number such as 1.234 must not be taken for one with a separator of thousands.
    private static string? CellOf(object? cell) =>
        cell is float or double or decimal
            ? NumberSpelling.Unmistakable(FrameConversion.TextOf(cell))
            : FrameConversion.TextOf(cell);

    private TableResult ResultOf(int steps)
    {
        var asked = request with { Steps = steps };
        lock (results)
        {
            if (!results.TryGetValue(asked, out var result))
            {
                results[asked] = result = LibraryWords.Run(() => new TableService(options, asked).Forecast(table));
            }

            return result;
        }
    }
}
