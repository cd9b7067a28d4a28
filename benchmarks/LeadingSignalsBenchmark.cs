using Flusion.IO.UserTables;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Tables;
using MathNet.Numerics.Distributions;

namespace Flusion.Benchmarks;

/// <summary>
/// The WIS of a table's backtest with its leading signals, divided by that without them, as the geometric mean over its
/// series. The real tables are the atlas's; the simulated ones have a known lead, or none.
/// </summary>
internal sealed class LeadingSignalsBenchmark : IBenchmark
{
    private const int Origins = 24;
    private const int SimulatedWeeks = 208;
    private const int SimulatedLead = 3;

    private static readonly (string Table, string[] Signals)[] Atlas =
    [
        ("covid-deaths-world", ["cases"]),
        ("covid-deaths-italy", ["icu_occupancy", "cases", "ward_occupancy", "positivity"]),
        ("covid-wastewater-newzealand", ["wastewater"]),
        ("cholera-rainfall-haiti", ["rainfall"]),
        ("dengue-climate-nicaragua", ["rainfall", "temperature"]),
        ("dengue-climate-thailand", ["rainfall", "temperature", "humidity"]),
    ];

    public string Name => "leading";

    public string Description => "What leading signals add. Arguments: [simulated | atlas | TABLE [CONFIG]]";

    public void Run(IReadOnlyList<string> arguments, TextWriter output)
    {
        var run = new TableRun(new RunOptions { Config = arguments.ElementAtOrDefault(1), Threads = 1 });
        bool IsWanted(params string[] names) => arguments.Count == 0 || names.Contains(arguments[0]);

        output.WriteLine("| Table | Signals | Steps | WIS ÷ that without | 95% coverage | Without |");
        output.WriteLine("|---|---|---|---|---|---|");
        if (IsWanted("simulated"))
        {
            string[] noise = [.. Enumerable.Range(1, 10).Select(number => $"noise{number}")];
            var table = run.Reader(ShapeOf(["calls", .. noise])).Read("simulated", Simulate(noise));
            Compare(
                run,
                table,
                steps: SimulatedLead,
                [
                    ["calls"],
                    noise[..1],
                    noise,
                ],
                output
            );
        }

        foreach (var (name, signals) in Atlas.Where(entry => IsWanted("atlas", entry.Table)))
        {
            var table = run.Reader(ShapeOf(signals)).Read(ReferenceData.PathTo($"atlas/indicators/{name}.csv"));
            Compare(run, table, steps: table.Timeline.Period == Period.Month ? 3 : 4, [signals], output);
        }
    }

    private static TableShape ShapeOf(string[] signals) =>
        new()
        {
            Value = ["value"],
            By = ["location"],
            Using = signals,
        };

    /// <summary>The origins are spread evenly over all but the first quarter of the table.</summary>
    private static void Compare(TableRun run, UserTable table, int steps, string[][] choices, TextWriter output)
    {
        var first = table.Timeline.Count / 4;
        var span = table.Timeline.Count - 1 - steps - first;
        List<int> origins = [.. Enumerable.Range(0, Origins).Select(index => first + (index * span / (Origins - 1)))];
        IReadOnlyList<Evaluation.TaskScore> ScoresWith(string[] names)
        {
            var given = table with { Signals = [.. table.Signals.Where(signal => names.Contains(signal.Name))] };
            return run.Backtest(given, origins, steps).ScoresOf(run.Models[0]);
        }

        var without = ScoresWith([]);
        var sumsWithout = without
            .AggregateBy(score => score.Task.Location, 0.0, (sum, score) => sum + score.Wis)
            .ToDictionary();
        foreach (var names in choices)
        {
            var scores = ScoresWith(names);
            var sums = scores.AggregateBy(score => score.Task.Location, 0.0, (sum, score) => sum + score.Wis);
            var logRatios = sums.Select(series => Math.Log(series.Value / sumsWithout[series.Key]));
            var ratio = Math.Exp(logRatios.Where(double.IsFinite).Average());
            output.WriteLine(
                $"| {table.Name} | {Wording.List(names, most: 4)} | 1 to {steps} | {ratio:F3} | "
                    + $"{OwnTablesBenchmark.Coverage(scores, 0.95):P1} | {OwnTablesBenchmark.Coverage(without, 0.95):P1} |"
            );
        }
    }

    /// <summary>
    /// Four places whose incidence has a season and a wandering growth rate. Calls count it three weeks earlier than
    /// the values do. Half the columns of noise wander too, and half are new each week.
    /// </summary>
    private static IEnumerable<string[]> Simulate(string[] noise)
    {
        var random = new Seed(1).CreateRandom();
        yield return ["date", "location", "value", "calls", .. noise];
        foreach (var place in new[] { "North", "East", "South", "West" })
        {
            var incidence = Wandering(random)
                .Select((level, week) => 400 * Math.Exp(level + Math.Sin(week * Math.Tau / 52)))
                .ToList();
            var others = noise
                .Select(
                    (_, index) =>
                        index % 2 == 0
                            ? Wandering(random)
                            : Normal.Samples(random, 0, 0.3).Take(SimulatedWeeks).ToList()
                )
                .ToList();
            for (var week = 0; week < SimulatedWeeks; week++)
            {
                yield return
                [
                    new DateOnly(2020, 1, 4).AddDays(7 * week).Iso(),
                    place,
                    Poisson.Sample(random, incidence[week]).Text(),
                    Poisson.Sample(random, 3 * incidence[week + SimulatedLead]).Text(),
                    .. others.Select(other => Poisson.Sample(random, 200 * Math.Exp(other[week])).Text()),
                ];
            }
        }
    }

    private static List<double> Wandering(Random random)
    {
        var levels = new List<double> { 0 };
        var growth = 0.0;
        while (levels.Count < SimulatedWeeks + SimulatedLead)
        {
            growth = (0.5 * growth) + Normal.Sample(random, 0, 0.12);
            levels.Add((0.93 * levels[^1]) + growth);
        }

        return levels;
    }
}
