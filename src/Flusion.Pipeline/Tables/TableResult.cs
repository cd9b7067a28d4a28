using Flusion.IO.Runs;
using Flusion.Reports;

namespace Flusion.Pipeline.Tables;

/// <summary>All that the forecast or the backtest of a table gives.</summary>
/// <param name="Forecast">The forecast; without any rows for a backtest.</param>
/// <param name="Tables">The rows of each CSV file, by the file's name.</param>
internal sealed record TableResult(TableForecast Forecast, IReadOnlyList<(string Name, ResultTable Rows)> Tables)
{
    public TableBacktest? Backtest { get; init; }

    /// <summary>Null for a forecast without a report.</summary>
    public TrackRecord? TrackRecord { get; init; }

    public Report? Report { get; init; }

    /// <summary>The language of the report, and how it names settings.</summary>
    public MessageWriter Writer { get; init; } = MessageWriter.English;

    /// <summary>The files that were written for the user, if a folder was given.</summary>
    public IReadOnlyList<string> Paths { get; init; } = [];

    /// <summary>The CSV files, and then the report.</summary>
    public IEnumerable<ResultFile> Files
    {
        get
        {
            var tables = Tables.Select(table => ResultFile.Csv(table.Name, table.Rows));
            return Report is { } page
                ? tables.Append(new ResultFile(ResultFolder.Report, stream => ReportPage.Write(stream, page, Writer)))
                : tables;
        }
    }
}
