using Flusion.IO.UserTables;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Tables;

namespace Flusion.Benchmarks;

/// <summary>
/// Monthly and daily forecasts against a flat line, as the geometric mean over series of the ratio of summed WIS. The
/// months are made from weekly tables, with each week spread evenly over its days.
/// </summary>
internal sealed class PeriodsBenchmark : IBenchmark
{
    private readonly TableRun run = new(new RunOptions { Threads = 1 });

    public string Name => "periods";

    public string Description => "Monthly and daily forecasts of users' tables against a flat line.";

    public void Run(IReadOnlyList<string> arguments, TextWriter output)
    {
        output.WriteLine("| Table | Period | Origins | WIS ÷ the flat line's | 50% coverage | 95% coverage |");
        output.WriteLine("|---|---|---|---|---|---|");
        var ili = new TableShape { Value = ["ilitotal"] };
        Score("Counties", InMonths(Read("own-tables/plain/counties.csv")), every: 1, steps: 4, output);
        Score("Germany", InMonths(Read("own-tables/plain/germany-flu.csv")), every: 2, steps: 4, output);
        Score("San Juan", InMonths(Read("own-tables/plain/san-juan.csv")), every: 5, steps: 4, output);
        Score("ILINet", InMonths(Read("us/fluview/ilinet_hhs.csv", ili)), every: 7, steps: 4, output);
        Score(
            "Europe, ARI",
            InMonths(Read("respicast-2024-25/target-data/ERVISS/latest-ARI_incidence.csv")),
            every: 2,
            steps: 4,
            output
        );

        var daily = new TableShape { Period = Period.Day };
        var sweden = "synthetic-outbreaks/sweden-2020.csv";
        Score("Counties", Read("own-tables/as-they-come/daily.csv", daily), every: 17, steps: 14, output);
        Score("Sweden, cases", Read(sweden, daily with { Value = ["new_cases"] }), every: 5, steps: 14, output);
        Score(
            "Sweden, in hospital",
            Read(sweden, daily with { Value = ["hospitalised"] }),
            every: 5,
            steps: 14,
            output
        );
    }

    private UserTable Read(string path, TableShape? shape = null) =>
        run.Reader(shape ?? new TableShape()).Read(ReferenceData.PathTo(path));

    private UserTable InMonths(UserTable weekly)
    {
        List<string[]> rows =
        [
            ["date", "series", "value"],
        ];
        foreach (var series in weekly.Series)
        {
            foreach (var (end, value) in weekly.Timeline.Ends.Zip(series.Values))
            {
                for (var day = 0; day < 7; day++)
                {
                    var share = Math.Floor((Math.Round(value) + day) / 7);
                    rows.Add([end.AddDays(-day).Iso(), series.Name, share.Text()]);
                }
            }
        }

        return run.Reader(new TableShape { Period = Period.Month }).Read(weekly.Name, rows);
    }

    private void Score(string name, UserTable table, int every, int steps, TextWriter output)
    {
        var first = table.Timeline.Period == Period.Day ? 21 : 6;
        var origins = Enumerable
            .Range(0, (table.Timeline.Count - 1 - first) / every)
            .Select(index => first + (index * every))
            .ToList();
        var backtest = run.Backtest(table, origins, steps);
        var scores = backtest.ScoresOf(run.Models[0]);
        var flat = backtest
            .ScoresOf(PipelineOptions.UsualBaseline)
            .ToDictionary(score => score.Task, score => score.Wis);
        var logRatios = new List<double>();
        foreach (
            var series in scores.Where(score => flat.ContainsKey(score.Task)).GroupBy(score => score.Task.Location)
        )
        {
            logRatios.Add(Math.Log(series.Sum(score => score.Wis) / series.Sum(score => flat[score.Task])));
        }

        output.WriteLine(
            $"| {name} | {table.Timeline.Noun} | {origins.Count} | {Math.Exp(logRatios.Average()):F3} | "
                + $"{OwnTablesBenchmark.Coverage(scores, 0.5):P0} | {OwnTablesBenchmark.Coverage(scores, 0.95):P1} |"
        );
    }
}
