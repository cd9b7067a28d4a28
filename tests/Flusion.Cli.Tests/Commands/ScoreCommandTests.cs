using System.Globalization;

namespace Flusion.Cli.Tests;

public sealed class ScoreCommandTests : IDisposable
{
    private const string Header =
        "reference_date,target,horizon,target_end_date,location,output_type,output_type_id,value\n";

    private readonly TempFolder hub = new();

    /// <summary>
    /// Ten are observed each week. Every quantile of a-near is 12 at both horizons; those of a-far are 14, at horizon 0
    /// only.
    /// </summary>
    public ScoreCommandTests()
    {
        Submit("a-near", Flat(horizon: 0, 12) + Flat(horizon: 1, 12));
        Submit("a-far", Flat(horizon: 0, 14));
        hub.Write("target-data/truth.csv", "date,location,value\n2024-01-06,06,10\n2024-01-13,06,10\n");
    }

    public void Dispose() => hub.Dispose();

    [Fact]
    public void The_csv_has_the_fixed_columns_and_leaves_empty_what_does_not_apply()
    {
        var lines = Run("--baseline", "a-far", "--by", "horizon", "--format", "csv").Out.Split('\n');
        Assert.StartsWith(
            "model_id,horizon,n,wis,relative_wis,mae,relative_mae,coverage_50,coverage_90,coverage_95,",
            lines[0]
        );
        Assert.StartsWith("a-far,0,1,4,1,4,1,0,,,", lines[2]);
        Assert.StartsWith("a-near,1,1,2,,2,,0,,,", lines[3]);
    }

    [Fact]
    public void The_table_shows_only_what_applies() =>
        Assert.Equal(
            """
            model_id  n  submitted  wis  relative_wis  mae  relative_mae  coverage_50
            a-near    2      1.000    2         0.500    2         0.500            0
            a-far     1      0.500    4         1.000    4         1.000            0

            """,
            Run("--baseline", "a-far").Out.ReplaceLineEndings("\n")
        );

    [Fact]
    public void Two_scales_get_rows_of_their_own()
    {
        var rows = Rows("--scale", "natural,log", "--models", "a-near");
        Assert.Equal(["natural", "log"], rows.Select(row => row["scale"]));
        Assert.Equal([2, Math.Round(Math.Log(13.0 / 11), 12)], rows.Select(row => Math.Round(Number(row["wis"]), 12)));
        Assert.All(rows, row => Assert.Equal("1", row["relative_wis"]));
    }

    [Fact]
    public void The_baseline_stays_whatever_the_filters_say_about_models() =>
        Assert.Equal(
            ["a-near", "a-far"],
            Rows("--baseline", "a-far", "--models", "a-near", "--min-submitted", "3/4").Select(row => row["model_id"])
        );

    [Theory]
    [InlineData("all", "2")]
    [InlineData("baseline", "1")]
    [InlineData("shared", "1")]
    public void Tasks_can_be_narrowed_to_common_ones(string tasks, string count) =>
        Assert.Equal(count, Rows("--baseline", "a-far", "--tasks", tasks)[0]["n"]);

    [Theory]
    [InlineData("parts", "overprediction", "2")]
    [InlineData("coverage", "coverage_50", "0")]
    [InlineData("quantiles", "deviation", "0.75")]
    [InlineData("ranks", "median_rank", "1")]
    [InlineData("group-ranks", "mean_rank", "1")]
    [InlineData("pairs", "ratio", "0.5")]
    [InlineData("tasks", "observed", "10")]
    public void Each_view_has_its_own_columns(string view, string column, string cell) =>
        Assert.Equal(cell, Rows("--show", view).First(row => row["model_id"] == "a-near")[column]);

    [Fact]
    public void Two_quantities_need_a_choice_or_a_truth_that_names_them()
    {
        Submit("a-far", Flat(horizon: 0, 14) + Flat(horizon: 0, 1).Replace("cases", "deaths"));
        Assert.Contains("Choose one with --target", Run().Error);
        hub.Write(
            "target-data/truth.csv",
            "date,location,target,value\n2024-01-06,06,cases,10\n2024-01-06,06,deaths,0\n"
        );
        Assert.Equal(["cases 4", "deaths 1"], Rows("--models", "a-far").Select(row => $"{row["target"]} {row["wis"]}"));
    }

    [Fact]
    public void Categories_without_a_natural_order_get_an_rps_once_it_is_given()
    {
        Submit(
            "a-far",
            "2024-01-06,alert,0,2024-01-06,06,pmf,amber,0.25\n2024-01-06,alert,0,2024-01-06,06,pmf,green,0.5\n"
                + "2024-01-06,alert,0,2024-01-06,06,pmf,red,0.25\n"
        );
        hub.Write(
            "target-data/oracle-output.csv",
            "location,target_end_date,target,output_type,output_type_id,oracle_value\n06,2024-01-06,alert,pmf,red,1\n"
        );
        Assert.Contains("--categories", Run().Error);
        Assert.Equal("0.8125", Rows("--categories", "green,amber,red")[0]["rps"]);
    }

    [Theory]
    [InlineData("2024-01-13", "")]
    [InlineData("2024-01-20", "No forecast has an observation")]
    public void A_peak_week_follows_from_the_series_once_its_last_week_is_observed(string lastWeek, string error)
    {
        Submit(
            "a-far",
            $"2024-01-06,peak week,NA,NA,06,pmf,2024-01-06,0.75\n2024-01-06,peak week,NA,NA,06,pmf,{lastWeek},0.25\n"
        );
        hub.Write(
            "target-data/truth.csv",
            "date,location,value\n2023-12-30,06,99\n2024-01-06,06,10\n2024-01-13,06,11\n"
        );
        var run = Run("--target", "peak week", "--format", "csv");
        Assert.Contains(error, run.Error);
        Assert.Equal(error == "" ? [Math.Log(4)] : [], Tool.ParseCsv(run.Out).Select(row => Number(row["log_score"])));
    }

    /// <summary>
    /// In 2023/24 a change in California is stable below 1 in 100,000, about 390 admissions, and large from twice that.
    /// </summary>
    [Theory]
    [InlineData(1300, "stable")]
    [InlineData(1500, "increase")]
    [InlineData(100, "large_decrease")]
    public void A_rate_change_follows_from_the_counts(int count, string category)
    {
        Submit("a-far", "2024-01-06,wk flu hosp rate change,0,2024-01-06,06,pmf,stable,1\n");
        hub.Write("target-data/truth.csv", $"date,location,value\n2023-12-30,06,1000\n2024-01-06,06,{count}\n");
        Assert.Equal(category, Rows("--target", "wk flu hosp rate change", "--show", "tasks")[0]["observed"]);
    }

    // The limits are 1 and 2 per 100,000: 390 and 780 here, but 394 and 789 with the built-in population.
    [Theory]
    [InlineData(389, "stable")]
    [InlineData(392, "increase")]
    [InlineData(779, "increase")]
    [InlineData(785, "large_increase")]
    public void A_rate_change_is_judged_with_the_hubs_own_population(int change, string category)
    {
        const string Row = "2024-01-06,wk flu hosp rate change,0,2024-01-06,06,pmf,stable,1\n";
        hub.Write("auxiliary-data/locations.csv", "location,population\n06,39000000\n");
        var truth = hub.Write(
            "target-data/truth.csv",
            $"date,location,value\n2023-12-30,06,0\n2024-01-06,06,{change}\n"
        );

        // A place that no table knows must not cost the others their populations.
        Submit("a-far", Row + Row.Replace(",06,", ",Elsewhere,"));
        Assert.Equal(category, Rows("--target", "wk flu hosp rate change", "--show", "tasks")[0]["observed"]);

        // A run's folder has no table of places, so the one beside the truth counts.
        using var run = new TempFolder();
        var file = run.Write("2024-01-06-a-far.csv", Header + Row);
        var scored = Tool.Run(
            "score",
            file,
            "--truth",
            truth,
            "--target",
            "wk flu hosp rate change",
            "--show",
            "tasks",
            "--format",
            "csv"
        );
        Assert.Contains($",{category},", scored.Out);
        Assert.DoesNotContain("rounded populations", scored.Error);
    }

    [Fact]
    public void A_configuration_names_the_columns_of_the_truth()
    {
        const string Configuration = """
            signals: {own: {column: ill, places: ["06"]}}
            targets: {cases: {type: weekly, signal: own, horizons: [0, 1]}}
            models: {flusion: {type: baseline_flat}}
            """;
        hub.Write("target-data/truth.csv", "week,ill\n2024-01-06,11\n");
        var config = hub.Write("own.yaml", Configuration);
        var truth = Path.Combine(hub.Root, "target-data", "truth.csv");

        var scored = Tool.Run(
            "score",
            hub.Root,
            "--truth",
            truth,
            "--config",
            config,
            "--models",
            "a-far",
            "--format",
            "csv"
        );
        Assert.Contains("a-far,1,3,", scored.Out);
    }

    [Fact]
    public void Tasks_that_the_truth_cannot_answer_do_not_count_towards_the_share_submitted()
    {
        Submit("a-far", Flat(horizon: 0, 14) + "2024-01-06,alert,0,2024-01-06,06,pmf,red,1\n");
        Assert.Equal("a-near", Assert.Single(Rows("--min-submitted", "1"))["model_id"]);
    }

    [Fact]
    public void A_place_that_the_truth_lacks_is_named()
    {
        Submit("a-far", Flat(horizon: 0, 14).Replace(",06,", ",48,"));
        Assert.Contains("Nothing could be scored in Texas (48)", Run().Error);
    }

    [Fact]
    public void Levels_that_form_no_interval_end_the_run_if_nothing_else_is_left()
    {
        Submit(
            "a-far",
            "2024-01-06,cases,0,2024-01-06,06,quantile,0.6,1\n2024-01-06,cases,0,2024-01-06,06,quantile,0.9,2\n"
        );
        var run = Run("--models", "a-far");
        Assert.Equal(2, run.ExitCode);
        Assert.Contains("0.1 and 0.4", run.Error);
    }

    [Theory]
    [InlineData("--by", "colour", "--by takes horizon")]
    [InlineData("--baseline", "a-fra", "such as \"a-far\"")]
    [InlineData("--scale", "sqrt", "natural and log")]
    [InlineData("--horizons", "3..1", "not a horizon")]
    [InlineData("--min-submitted", "75", "from 0 to 1")]
    [InlineData("--from", "2024_53", "no week 53")]
    [InlineData("--metric", "crps", "have no crps")]
    [InlineData("--tasks", "baseline", "needs a baseline")]
    [InlineData("--log-offset", "-1", "from 0 up")]
    public void A_wrong_option_gets_a_way_out(string option, string value, string message)
    {
        var run = Run(option, value);
        Assert.Equal((2, ""), (run.ExitCode, run.Out));
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public void Threads_change_no_byte() =>
        Assert.Equal(Run("--format", "json", "--threads", "1").Out, Run("--format", "json", "--threads", "3").Out);

    private static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);

    private static string Flat(int horizon, int value) =>
        string.Concat(
            new[] { "0.25", "0.5", "0.75" }.Select(level =>
                $"2024-01-06,cases,{horizon},{Make.Date("2024-01-06").AddDays(7 * horizon).Iso()},06,quantile,{level},{value}\n"
            )
        );

    private void Submit(string model, string rows) =>
        hub.Write($"model-output/{model}/2024-01-06-{model}.csv", Header + rows);

    private ToolRun Run(params string[] options) => Tool.Run(["score", hub.Root, "--truth", hub.Root, .. options]);

    private List<Dictionary<string, string>> Rows(params string[] options) =>
        Tool.ParseCsv(Tool.Succeed(["score", hub.Root, "--truth", hub.Root, "--format", "csv", .. options]).Out);
}
