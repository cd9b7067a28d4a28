using Flusion.Evaluation;
using Flusion.IO.UserTables;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Tables;

namespace Flusion.Benchmarks;

/// <summary>The nowcast of Puerto Rico's list of dengue cases, against the count as it was then reported.</summary>
internal sealed class NowcastBenchmark : IBenchmark
{
    private const int FirstOrigin = 26;
    private const int UnsettledWeeks = 30;

    public string Name => "line-list";

    public string Description => "Nowcasts and forecasts of a list of cases. Arguments: [EVERY_WEEKS [MODEL]]";

    public void Run(IReadOnlyList<string> arguments, TextWriter output)
    {
        var every = arguments.Count > 0 ? (int)PlainText.NumberOf(arguments[0]) : 10;
        var run = new TableRun(new RunOptions { Models = [.. arguments.Skip(1)], Threads = 1 });
        var path = ReferenceData.PathTo("own-tables/as-they-come/puerto-rico-dengue-cases.csv");
        var table = run.Reader(new TableShape()).Read(path);
        var count = (table.Timeline.Count - UnsettledWeeks - FirstOrigin) / every;
        var backtest = run.Backtest(
            table,
            [.. Enumerable.Range(0, count).Select(index => FirstOrigin + (index * every))]
        );

        output.WriteLine($"From {count} weeks, every {every}:");
        output.WriteLine(
            "| Weeks before the newest | Error of the nowcast | Error as reported "
                + "| Ratio | 50% coverage | 95% coverage |"
        );
        output.WriteLine("|---|---|---|---|---|---|");
        for (var age = 0; age <= 2; age++)
        {
            var nowcasts = backtest.Models[0].Forecasts.Where(forecast => forecast.Task.Horizon == -age);
            WriteNowcasts(table, [.. nowcasts], age, output);
        }

        var scores = backtest.ScoresOf(run.Models[0]);
        var relative =
            scores.Sum(score => score.Wis) / backtest.ScoresOf(PipelineOptions.UsualBaseline).Sum(score => score.Wis);
        output.WriteLine(
            $"Forecasts 1 to 4 weeks ahead: {relative:F3} of the WIS of a flat line from the nowcast, and coverage of "
                + $"{OwnTablesBenchmark.Coverage(scores, 0.5):P0} and {OwnTablesBenchmark.Coverage(scores, 0.95):P1}."
        );
    }

    private static void WriteNowcasts(UserTable table, List<Forecast> nowcasts, int age, TextWriter output)
    {
        var series = table.Series[0];
        var finals = table.Timeline.Ends.Zip(series.Values, (date, value) => new Observation(date, value));
        var truth = Truth.Of(
            new Signal("cases", SignalUnit.Count, [new(series.Code, TimeSeries.Of([.. finals], Period.Week))])
        );
        var scores = new Scorer().Score(new ModelForecasts("nowcast", nowcasts), truth).Scores;
        var error = scores.Average(score => score.AbsoluteError);
        var asReported = scores.Average(score =>
            StillToCome(table, table.Timeline.IndexOf(score.Task.ReferenceDate), age)
        );
        output.WriteLine(
            $"| {age} | {error:F2} | {asReported:F2} | {error / asReported:F3} | "
                + $"{OwnTablesBenchmark.Coverage(scores, 0.5):P0} | {OwnTablesBenchmark.Coverage(scores, 0.95):P1} |"
        );
    }

    private static double StillToCome(UserTable table, int origin, int age)
    {
        var listed = table.Releases.Take(origin + 1).SelectMany(release => release.Values);
        return table.Series[0].Values[origin - age] - listed.Last(value => value.Period == origin - age).Value;
    }
}
