using Flusion.Evaluation;
using Flusion.IO.Text;
using Flusion.IO.UserTables;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Tables;

namespace Flusion.Benchmarks;

/// <summary>
/// The accuracy of <c>flusion forecast TABLE</c> against three stock models. A table's score is the geometric mean,
/// over its series, of summed WIS divided by that of the stock model that does best on the table.
/// </summary>
internal sealed class OwnTablesBenchmark : IBenchmark
{
    private static readonly string[] StockModels = ["ets", "arima", "mstl"];

    public string Name => "own-tables";

    public string Description => "Four users' tables against stock models. Arguments: [CONFIG [MODEL,... [TABLE...]]]";

    public void Run(IReadOnlyList<string> arguments, TextWriter output)
    {
        var run = new TableRun(
            new RunOptions
            {
                Config = arguments.ElementAtOrDefault(0),
                Models = arguments.ElementAtOrDefault(1)?.Split(',') ?? [],
                Threads = 1,
            }
        );
        var stock = StockScores();
        var ratios = run.Models.ToDictionary(model => model, _ => new List<double>());
        output.WriteLine("| Table | Model | WIS ÷ best stock model's | 50% coverage | 95% coverage |");
        output.WriteLine("|---|---|---|---|---|");
        foreach (var plan in Plans().Where(plan => arguments.Count <= 2 || arguments.Skip(2).Contains(plan.Table)))
        {
            var table = run.Reader(new TableShape()).Read(ReferenceData.PathTo($"own-tables/plain/{plan.Table}.csv"));
            var backtest = run.Backtest(table, plan.OriginsIn(table.Timeline));
            foreach (var model in run.Models)
            {
                var scores = backtest.ScoresOf(model);
                if (scores.Count == 0)
                {
                    output.WriteLine($"| {plan.Table} | {model} | no forecast | | |");
                    ratios[model].Add(double.NaN);
                    continue;
                }

                var ratio = StockModels.Max(other => Ratio(scores, stock[(plan.Table, other)]));
                ratios[model].Add(ratio);
                output.WriteLine(
                    $"| {plan.Table} | {model} | {ratio:F3} | "
                        + $"{Coverage(scores, 0.5):P0} | {Coverage(scores, 0.95):P1} |"
                );
            }
        }

        foreach (var (model, ofTables) in ratios)
        {
            output.WriteLine($"| Geometric mean | {model} | {Math.Exp(ofTables.Average(Math.Log)):F3} | | |");
        }
    }

    public static double Coverage(IEnumerable<TaskScore> scores, double nominal) =>
        scores.Average(score => score.Covers(nominal) == true ? 1 : 0);

    private static double Ratio(IReadOnlyList<TaskScore> scores, Dictionary<string, double> other)
    {
        var sums = scores.AggregateBy(score => score.Task.Location.Value, 0.0, (sum, score) => sum + score.Wis);
        return Math.Exp(sums.Average(series => Math.Log(series.Value / other[series.Key])));
    }

    private static Dictionary<(string Table, string Model), Dictionary<string, double>> StockScores()
    {
        var sums = new Dictionary<(string, string), Dictionary<string, double>>();
        using var rows = TableReader.Open(ReferenceData.PathTo("own-tables/plain/stock-models.csv"));
        while (rows.Read())
        {
            foreach (var model in StockModels)
            {
                var key = (rows.Text(rows.Header.Require("table")), model);
                sums.TryAdd(key, []);
                sums[key][rows.Text(rows.Header.Require("series"))] = rows.Number(rows.Header.Require(model));
            }
        }

        return sums;
    }

    private static List<Plan> Plans()
    {
        var plans = new List<Plan>();
        using var rows = TableReader.Open(ReferenceData.PathTo("own-tables/plain/origins.csv"));
        while (rows.Read())
        {
            plans.Add(new Plan(rows.Text(0), rows.Date(1), rows.Date(2), rows.Integer(3)));
        }

        return plans;
    }

    private sealed record Plan(string Table, DateOnly First, DateOnly Last, int EveryWeeks)
    {
        public List<int> OriginsIn(Timeline timeline)
        {
            var origins = new List<int>();
            for (var origin = First; origin <= Last; origin = origin.AddDays(7 * EveryWeeks))
            {
                origins.Add(timeline.IndexOf(origin));
            }

            return origins;
        }
    }
}
