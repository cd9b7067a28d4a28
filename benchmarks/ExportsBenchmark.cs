using Flusion.IO.UserTables;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Tables;

namespace Flusion.Benchmarks;

/// <summary>The nowcast from CDC's weekly files of admissions, read as a user's folder of exports.</summary>
internal sealed class ExportsBenchmark : IBenchmark
{
    private static readonly DateOnly FirstWeek = new(2024, 11, 16);
    private static readonly DateOnly LastWeek = new(2025, 5, 24);

    public string Name => "exports";

    public string Description => "The nowcast of 2024/25 from a plain folder of exports. Arguments: [CONFIG]";

    public void Run(IReadOnlyList<string> arguments, TextWriter output)
    {
        var run = new TableRun(new RunOptions { Config = arguments.ElementAtOrDefault(0), Threads = 1 });
        var table = run.Reader(new TableShape { Value = ["value"] }).Read(ReferenceData.PathTo("us/nhsn"));
        var backtest = run.Backtest(table, FirstWeek, LastWeek, steps: 1);

        var firstReports = new Dictionary<(LocationCode, DateOnly), double>();
        foreach (var listed in table.Releases.SelectMany(release => release.Values))
        {
            firstReports.TryAdd((table.Series[listed.Series].Code, table.Timeline.Ends[listed.Period]), listed.Value);
        }

        var totals = table
            .Series.Where(series => series.Scale != SpatialScale.State)
            .Select(series => series.Code)
            .ToHashSet();
        var newest = backtest.NowcastScores.Where(score => score.ModelId == run.Models[0] && score.Task.Horizon == 0);
        output.WriteLine(
            "| Series | Nowcasts | Error of the nowcast ÷ that of the report | 50% coverage | 95% coverage |"
        );
        output.WriteLine("|---|---|---|---|---|");
        foreach (var kind in newest.GroupBy(score => totals.Contains(score.Task.Location) ? "Totals" : "Places"))
        {
            var scores = kind.Where(score => double.IsFinite(Reported(score.Task))).ToList();
            var ratio =
                scores.Sum(score => score.AbsoluteError)
                / scores.Sum(score => Math.Abs(score.Outcome.Value - Reported(score.Task)));
            output.WriteLine(
                $"| {kind.Key} | {scores.Count} | {ratio:F3} | "
                    + $"{OwnTablesBenchmark.Coverage(scores, 0.5):P0} | {OwnTablesBenchmark.Coverage(scores, 0.95):P1} |"
            );
        }

        double Reported(ForecastTask task) =>
            firstReports.GetValueOrDefault((task.Location, task.ReferenceDate), double.NaN);
    }
}
