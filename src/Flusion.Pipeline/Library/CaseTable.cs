using Flusion.IO.Text;
using Flusion.IO.UserTables;
using Flusion.Pipeline.Reporting;
using Flusion.Pipeline.Tables;
using Flusion.Reports;
using Microsoft.Data.Analysis;

namespace Flusion.Pipeline;

/// <summary>
/// Any table of cases, read as <c>flusion forecast TABLE</c> reads it, and forecast with the same numbers. Bad input
/// throws <see cref="InputException"/>.
/// </summary>
public sealed class CaseTable
{
    private readonly Dictionary<int, TableForecast> forecastsBySteps = [];
    private readonly WarningLog log;
    private readonly TableRun run;
    private readonly UserTable table;

    private CaseTable(Func<UserTableReader, UserTable> read, TableColumns? columns, PipelineSettings settings)
    {
        log = new WarningLog(settings.OnWarning);
        run = new TableRun(settings.ToRunOptions());
        table = read(run.Reader((columns ?? new TableColumns()).ToShape()));
        Warn(table.Warnings);
    }

    /// <summary>What was understood, in one line, and then each choice that was made in reading.</summary>
    public IReadOnlyList<string> Description => [table.Summary, .. table.Notes];

    /// <summary>Reads a file, such as a CSV file or a workbook.</summary>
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
        FrameConversion.ToFrame(TableResults.Intervals(ForecastOf(steps)));

    /// <summary>The rows of <c>quantiles.csv</c>: the same forecast at 23 levels.</summary>
    public DataFrame Quantiles(int steps = TableRun.UsualSteps) =>
        FrameConversion.ToFrame(TableResults.Quantiles(ForecastOf(steps)));

    /// <summary>Writes the web page of the forecast, with its track record on this table.</summary>
    public void WriteReport(string path, int steps = TableRun.UsualSteps)
    {
        var report = TablePages.ReportOf(ForecastOf(steps), run.TrackRecord(table, steps));
        ReportFile.Write(path, TablePage.Of(report));
    }

    // A number such as 1.234 must not be taken for one with a separator of thousands.
    private static string? CellOf(object? cell) =>
        cell is float or double or decimal
            ? NumberSpelling.Unmistakable(FrameConversion.TextOf(cell))
            : FrameConversion.TextOf(cell);

    private TableForecast ForecastOf(int steps)
    {
        lock (forecastsBySteps)
        {
            if (!forecastsBySteps.TryGetValue(steps, out var forecast))
            {
                forecastsBySteps[steps] = forecast = run.Forecast(table, steps);
                Warn(forecast.Warnings);
            }

            return forecast;
        }
    }

    private void Warn(IEnumerable<string> warnings)
    {
        foreach (var warning in warnings)
        {
            log.Warn(warning);
        }
    }
}
