using Flusion.IO.Runs;
using Flusion.Reports;

namespace Flusion.Pipeline.Tables;

/// <summary>All that the forecast or the backtest of a table gives.</summary>
/// <param name="Forecast">The forecast; without any rows for a backtest.</param>
/// <param name="Tables">The rows of each CSV file, by the file's name.</param>
internal sealed record TableResult(TableForecast Forecast, IReadOnlyList<(string Name, ResultTable Rows)> Tables)
{
    public TableBacktest? Backtest { get; init; }

    /// <summary>Null without a report, or if the table is too short for one.</summary>
    public TrackRecord? TrackRecord { get; init; }

    public Report? Report { get; init; }

    /// <summary>The files that were written for the user, if a folder was given.</summary>
    public IReadOnlyList<string> Paths { get; init; } = [];

    /// <summary>The CSV files, and then the report.</summary>
    public IEnumerable<ResultFile> Files
    {
        get
        {
            var tables = Tables.Select(table => ResultFile.Csv(table.Name, table.Rows));
            return Report is { } page
                ? tables.Append(new ResultFile(ResultFolder.Report, stream => ReportPage.Write(stream, page)))
                : tables;
        }
    }
}
