using Flusion.Evaluation;
using Flusion.IO.Runs;
using Flusion.IO.UserTables;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Scoring;
using Flusion.Reports;

namespace Flusion.Pipeline.Tables;

/// <summary>
/// Takes a table from its bytes to its results, for the command line, the library and the app alike. What it
/// understood, its warnings and its progress go to the options' log, and their token cancels it.
/// </summary>
/// <param name="options">The configuration, the model, the threads, the log and the token.</param>
/// <param name="request">What the user wants of the table.</param>
internal sealed class TableService(RunOptions options, TableRequest request)
{
    private readonly TableRun run = new(options);

    /// <summary>The file or folder that was read, which no result may replace.</summary>
    private string? input;

    private IRunLog Log => options.Log;

    /// <summary>Reads a file, or a folder of exports.</summary>
    /// <exception cref="InputException">It cannot be read. If it is ambiguous, the exception has choices.</exception>
    public UserTable Read(string path)
    {
        input = path;
        return Read(reader => reader.Read(path));
    }

    /// <summary>Reads a table that is held in memory, as bytes or as rows.</summary>
    public UserTable Read(Func<UserTableReader, UserTable> read)
    {
        var table = read(run.Reader(request.Shape, request.AsOf, request.Questions.LimitColumns));
        Log.Note(new Message("reading-summary", ("name", table.Name), ("summary", table.Reading.Summary)));
        foreach (var note in table.Reading.Notes)
        {
            Log.Note(note);
        }

        Warn(table.Reading.Warnings);
        return table;
    }

    /// <param name="table">What was read.</param>
    /// <param name="folder">Where the files and the run's record go; null for nowhere.</param>
    public TableResult Forecast(UserTable table, string? folder = null)
    {
        if (run.Models.Count > 1)
        {
            throw new InputException(new Message("one-model-only", ("model", new Setting("model"))));
        }

        using var results = folder is null ? null : new ResultFolder(folder, input, Log);
        var forecast = run.Forecast(InLanguage(table), request.Steps, request.Questions);
        Warn(forecast.Messages);
        var history = folder is null ? null : new TableHistory(forecast, folder, Log);
        var result = new TableResult(
            forecast,
            [
                (ResultFolder.Forecast, TableResults.Intervals(forecast)),
                ("quantiles.csv", TableResults.Quantiles(forecast)),
                .. new AnswerRows(forecast).Files(),
            ]
        );
        if (request.WithReport)
        {
            result = WithReport(
                result with
                {
                    Forecast = forecast with { Earlier = history?.Earlier() ?? forecast.Earlier },
                }
            );
        }

        if (results is null || history is null)
        {
            return result;
        }

        var (record, configuration) = TableRecord.Of(run, result, ResultFolder.ForecastPiece, request.Settings);
        List<ResultFile> files = [.. result.Files, configuration, history.File()];
        return result with { Paths = results.ReplaceForecast(record, files, options.Cancellation) };
    }

    /// <summary>Adds the track record and the report to a forecast.</summary>
    public TableResult WithReport(TableResult result) =>
        WithReport(
            result,
            run.TrackRecord(result.Forecast.Table, request.Steps, result.Forecast.Answers.AddedTotal?.Code)
        );

    /// <param name="table">What was read.</param>
    /// <param name="origins">The periods to forecast from end in this range; in the last year if it is open.</param>
    /// <param name="folder">Where the files and the run's record go; null for nowhere.</param>
    public TableResult Backtest(UserTable table, DateRange origins, string? folder = null)
    {
        using var results = folder is null ? null : new ResultFolder(folder, input, Log);
        var backtest = run.Backtest(InLanguage(table), origins.From, origins.To, request.Steps, request.Questions);
        Warn(backtest.Messages);
        var scores = ScoreTables.Full(ScoreGroup.Of(backtest.Scores, PipelineOptions.UsualBaseline));
        var result = new TableResult(
            new TableForecast(backtest.Table, []) { Messages = backtest.Messages },
            [
                ("backtest.csv", TableResults.Intervals(backtest)),
                ("scores.csv", scores),
                ("answer-scores.csv", AnswerRows.Scores(backtest.AnswerScores)),
            ]
        )
        {
            Backtest = backtest,
            TrackRecord = TablePages.TrackRecordOf(backtest),
        };
        result = request.WithReport ? WithReport(result, result.TrackRecord!) : result;
        if (results is null)
        {
            return result;
        }

        Setting[] range = [new("from", origins.From?.Iso()), new("to", origins.To?.Iso())];
        var settings = request.Settings.Concat(range.Where(setting => setting.Value is not null));
        var (record, configuration) = TableRecord.Of(run, result, ResultFolder.BacktestPiece, settings);
        return result with
        {
            Paths = results.ReplaceBacktest(record, [.. result.Files, configuration], options.Cancellation),
        };
    }

    private TableResult WithReport(TableResult result, TrackRecord trackRecord) =>
        result with
        {
            TrackRecord = trackRecord,
            Report = ForecastPage.Of(TablePages.ReportOf(result.Forecast, trackRecord)),
            Writer = request.Writer,
        };

    private UserTable InLanguage(UserTable table) =>
        table.StockName is { } name ? table with { ValueName = request.Writer.Write(name) } : table;

    private void Warn(IEnumerable<Message> warnings)
    {
        foreach (var warning in warnings)
        {
            Log.Warn(warning);
        }
    }
}
