namespace Flusion.Cli.Tests.Tables;

public sealed class AskOptionGroupTests : IDisposable
{
    private static readonly DateOnly Newest = new(2024, 1, 6);

    private readonly TempFolder folder = new();

    private string Out => folder.PathTo("out");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Totals_chances_and_peaks_are_what_a_plain_count_of_the_samples_gives()
    {
        var run = Ask(
            "forecast",
            "--total",
            "--threshold",
            "150",
            "--threshold",
            "usual",
            "--peak",
            "--samples",
            "201",
            "--steps",
            "40",
            "--config",
            folder.Write("year.yaml", "extends: default\nperiods: {week: {most_steps: 52}}")
        );

        var draws = Rows("samples.csv").ToLookup(row => row["series"]);
        Assert.Equal(["North", "South", "Total"], draws.Select(series => series.Key));
        Assert.Equal(
            draws["North"].Zip(draws["South"], (north, south) => Number(north) + Number(south)),
            draws["Total"].Select(Number)
        );
        Assert.All(Rows("totals.csv"), total =>
        {
            var sums = draws[total["series"]]
                .GroupBy(row => row["sample"])
                .Select(path => path.Sum(Number))
                .Order()
                .ToList();
            Assert.Equal(
                [sums[5], sums[100], sums[195]],
                [Number(total, "lower_95"), Number(total, "median"), Number(total, "upper_95")]
            );
        });
        var chances = Rows("chances.csv").ToLookup(row => (row["series"], row["threshold"]));
        Assert.Equal(6, chances.Count);
        Assert.All(chances, steps =>
        {
            var passed = new HashSet<string>();
            var byDate = draws[steps.Key.Item1].ToLookup(row => row["date"]);
            foreach (var step in steps)
            {
                var above = byDate[step["date"]].Where(row => Number(row) > Number(step, "limit")).ToList();
                passed.UnionWith(above.Select(row => row["sample"]));
                Assert.Equal(
                    (above.Count / 201.0, passed.Count / 201.0),
                    (Number(step, "chance"), Number(step, "chance_so_far"))
                );
            }
        });
        var peak = Rows("peaks.csv")[0];
        var inSeason = draws["North"].Where(row => Make.Date(row["date"]) <= Make.Date(peak["to"]));
        var highest = inSeason
            .GroupBy(row => row["sample"])
            .Select(path => Math.Max(North(0), path.Max(Number)))
            .Order();
        Assert.Equal(("season", highest.ElementAt(100)), (peak["kind"], Number(peak, "median")));
        Assert.Matches("North has .+ chance of passing 150 by 12 October 2024", run.Out);
    }

    [Fact]
    public void Totals_are_always_written_and_other_questions_change_neither_them_nor_the_forecast()
    {
        Ask("forecast", "--peak", "--threshold", "9");
        var asked = (Text("totals.csv"), Text("forecast.csv"));

        Ask("forecast", "--threads", "2");

        Assert.Equal(asked, (Text("totals.csv"), Text("forecast.csv")));
        Assert.StartsWith("series,County,from,to,median,lower_50,upper_50,lower_95,upper_95,statistic", asked.Item1);
        Assert.False(File.Exists(Path.Combine(Out, "peaks.csv")));
    }

    [Fact]
    public void A_backtest_scores_the_answers()
    {
        var run = Ask(
            "backtest",
            "--from",
            "2023-01-01",
            "--to",
            "2023-01-14",
            "--total",
            "--threshold",
            "150",
            "--peak"
        );

        var scores = Rows("answer-scores.csv")
            .Where(row => row["model"] == "pretrained")
            .ToDictionary(row => $"{row["question"]} {row["score"]}", row => row["n"]);
        Assert.Equal("8", scores["total_over_series coverage_80"]);
        Assert.All(
            ["total_over_steps coverage_80", "threshold brier", "peak_date mae", "paths variogram_score"],
            score => Assert.Equal("6", scores[score])
        );
        Assert.Contains("energy_score", run.Out);
    }

    [Fact]
    public void A_number_of_draws_that_makes_no_sense_is_refused()
    {
        var run = Tool.Run("forecast", Table(), "--samples", "0", "--out", Out);

        Assert.Contains("Give --samples from 1 to 100000.", run.Error);
        Assert.False(File.Exists(Path.Combine(Out, "forecast.csv")));
    }

    /// <summary>A wave that peaks a month after the newest week of each year.</summary>
    private static double North(int week) =>
        Math.Round(10 + (Math.Abs(week) % 3) + (150 * Math.Exp(-Math.Pow(Math.IEEERemainder(week - 4, 52.18) / 6, 2))));

    private static double Number(Dictionary<string, string> row) => Number(row, "value");

    private static double Number(Dictionary<string, string> row, string column) => PlainText.NumberOf(row[column]);

    private ToolRun Ask(string command, params string[] options) =>
        Tool.Succeed([
            command,
            Table(),
            "--model",
            "pretrained",
            "--out",
            Out,
            .. options,
            .. command == "forecast" ? ["--no-report"] : (string[])[],
        ]);

    private string Table()
    {
        var rows = Enumerable
            .Range(-220, 221)
            .Select(week =>
            {
                var date = Newest.AddDays(7 * week).Iso();
                return $"{date},North,{North(week).Text()}\n{date},South,{(2 * North(week - 1)).Text()}";
            });
        return folder.Write("cases.csv", string.Join('\n', rows.Prepend("Week ending,County,Cases")));
    }

    private string Text(string file) => File.ReadAllText(Path.Combine(Out, file));

    private List<Dictionary<string, string>> Rows(string file) => Tool.ParseCsv(Text(file));
}
