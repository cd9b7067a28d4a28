using Flusion.Evaluation;
using Flusion.IO.Output;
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
        ReportFile.Write(path, TablePage.Of(TablePages.ReportOf(forecast, trackRecord)));
        return path;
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
