using Flusion.Evaluation;
using Flusion.IO.Output;
using Flusion.IO.UserTables;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Reporting;
using Flusion.Pipeline.Scoring;
using Flusion.Reports;

namespace Flusion.Pipeline.Tables;

/// <summary>The files that the forecast or the backtest of a table leaves in its folder.</summary>
/// <param name="folder">The folder.</param>
/// <param name="input">The user's table, which is never written over.</param>
internal sealed class TableFiles(string folder, string input)
{
    public IReadOnlyList<string> Write(TableForecast forecast) =>
        Write([
            ("forecast.csv", TableResults.Intervals(forecast)),
            ("quantiles.csv", TableResults.Quantiles(forecast)),
        ]);

    public IReadOnlyList<string> Write(TableBacktest backtest)
    {
        var scores = ScoreTables.Full(ScoreGroup.Of(backtest.Scores, PipelineOptions.UsualBaseline));
        return Write([("backtest.csv", TableResults.Intervals(backtest)), ("scores.csv", scores)]);
    }

    public string WriteReport(TableForecast forecast, TrackRecord? trackRecord)
    {
        var path = PathOf(ReportFile.Name);
        ReportFile.Write(path, TablePage.Of(ReportOf(forecast, trackRecord)));
        return path;
    }

    /// <summary>What the page is made from. Without forecasts, it is the page of a backtest.</summary>
    public static TableReport ReportOf(TableForecast forecast, TrackRecord? trackRecord)
    {
        var table = forecast.Table;
        var period = table.Timeline.Period switch
        {
            Period.Day => ReportPeriod.Day,
            Period.Week => ReportPeriod.Week,
            _ => ReportPeriod.Month,
        };
        var series = table.Series.Select(each => Reported(table.Timeline, each));
        return new TableReport(table.Name, table.ValueName, period, [.. series])
        {
            Unit = TableData.UnitOf(table),
            GroupName = table.GroupNames.Count > 0 ? string.Join(" / ", table.GroupNames) : null,
            Forecasts = forecast.Forecasts,
            TrackRecord = trackRecord,
            Notes = [$"{table.Summary}.", .. table.Notes],
            Warnings = [.. table.Warnings, .. forecast.Warnings],
        };
    }

    private static ReportedSeries Reported(Timeline timeline, UserSeries series)
    {
        var values = timeline.Ends.Zip(series.Values, (date, value) => new Observation(date, value));
        return new ReportedSeries(series.Code, series.Name, [.. values.Where(row => double.IsFinite(row.Value))])
        {
            IsTotal = series.Scale != SpatialScale.State,
        };
    }

    private List<string> Write(List<(string Name, ResultTable Rows)> files)
    {
        var paths = files.ConvertAll(file => PathOf(file.Name));
        foreach (var (path, file) in paths.Zip(files))
        {
            TableWriter.WriteCsv(path, file.Rows);
        }

        return paths;
    }

    private string PathOf(string name)
    {
        var path = Path.Combine(folder, name);
        if (string.Equals(Path.GetFullPath(path), Path.GetFullPath(input), StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException($"The result would replace the table {input}.", "Give another folder with --out.");
        }

        return path;
    }
}
