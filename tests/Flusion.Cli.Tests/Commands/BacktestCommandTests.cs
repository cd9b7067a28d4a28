namespace Flusion.Cli.Tests;

public sealed class BacktestCommandTests : IDisposable
{
    private readonly SmallProject project = new();

    private string[] Inputs => ["backtest", "--data", project.Data, "--config", project.Config];

    public void Dispose() => project.Dispose();

    [Fact]
    public void Each_round_is_the_weekly_run_of_that_date()
    {
        Backtest("out");
        Tool.Succeed(
            "forecast",
            "--data",
            project.Data,
            "--config",
            project.Config,
            "--date",
            "2024-01-13",
            "--out",
            project.PathTo("weekly")
        );
        var weekly = Assert.Single(SmallProject.Contents(project.PathTo("weekly/model-output")));

        Assert.Equal(weekly.Value, SmallProject.Contents(project.PathTo("out/model-output"))[weekly.Key]);
    }

    [Fact]
    public void A_run_that_was_cut_off_ends_with_the_same_bytes_as_one_that_ran_through()
    {
        Backtest("whole");
        Backtest("cut");
        File.Delete(project.PathTo("cut/runs/Local-flusion/2024-01-13.json"));
        File.Delete(project.PathTo("cut/model-output/Local-flusion/2024-01-20-Local-flusion.csv"));
        project.Write("cut/model-output/Local-flusion/.abcdefgh.ijk.partial", "half a file");

        Assert.Contains("Wrote 2 forecasts and reused 1", Backtest("cut").Out);
        Assert.Equal(SmallProject.Contents(project.PathTo("whole")), SmallProject.Contents(project.PathTo("cut")));
    }

    [Fact]
    public void A_round_is_reused_only_while_all_that_it_depends_on_is_unchanged()
    {
        Backtest("out");
        File.AppendAllText(project.Truth, "\n");
        project.Write(
            "pipeline.yaml",
            SmallProject.Configuration.Replace("features: [calendar]", "features: [recent]", StringComparison.Ordinal)
        );
        Assert.Contains("reused 3", Backtest("out").Out);

        File.AppendAllText(project.ReleaseOf("2024-01-13"), "\n");
        Assert.Contains("reused 2", Backtest("out").Out);

        project.Write(
            "pipeline.yaml",
            SmallProject.Configuration.Replace("trees: 15", "trees: 14", StringComparison.Ordinal)
        );
        Assert.Contains("reused 0", Backtest("out").Out);
        Assert.Contains("reused 0", Backtest("out", "--seed", "2").Out);
        Assert.Contains("reused 0", Backtest("out", "--seed", "2", "--final-data").Out);
    }

    [Fact]
    public void A_round_is_not_reused_when_its_files_are_to_be_read_in_another_way()
    {
        Backtest("out", "--model", "baseline_flat", "--date-order", "day-first");

        Assert.Contains("reused 0", Backtest("out", "--model", "baseline_flat", "--date-order", "month-first").Out);
    }

    [Fact]
    public void A_forecast_from_final_data_that_stays_in_a_skipped_round_is_named()
    {
        string[] arguments =
        [
            .. Inputs,
            "--model",
            "baseline_flat",
            "--from",
            "2023-11-04",
            "--to",
            "2023-11-11",
            "--out",
            project.PathTo("out"),
        ];
        Assert.DoesNotContain("earlier run", Tool.Succeed(arguments).Error);
        Tool.Succeed([.. arguments, "--final-data"]);

        Assert.Matches("earlier run: .*2023-11-04-Local-baseline_flat.csv", Tool.Succeed(arguments).Error);
    }

    [Fact]
    public void A_truth_that_ends_before_the_forecasts_gives_a_warning() =>
        Assert.Contains(
            "no scores",
            Backtest("out", "--model", "baseline_flat", "--truth", project.ReleaseOf("2023-12-30")).Error
        );

    [Fact]
    public void Rounds_without_usable_data_are_skipped_and_listed()
    {
        string[] arguments = [.. Inputs, "--model", "arx", "--out", project.PathTo("out"), "--from", "2023-10-28"];

        Assert.Equal(2, Tool.Run([.. arguments, "--to", "2023-11-04"]).ExitCode);
        Assert.Contains("skipped 2023-10-28 and 2023-11-04", Tool.Succeed([.. arguments, "--to", "2023-11-11"]).Out);
        Assert.Contains("Skipped 2023-10-28", WrittenReport.Read(project.PathTo("out/report.html")).Body);
    }

    [Fact]
    public void With_a_truth_it_ends_with_the_scores_that_score_gives()
    {
        var own = Backtest(
            "out",
            "--model",
            "gbq",
            "--model",
            "baseline_flat",
            "--truth",
            project.Truth,
            "--format",
            "csv"
        );
        var scored = Tool.Succeed(
            "score",
            project.PathTo("out"),
            "--truth",
            project.Truth,
            "--baseline",
            "Local-baseline_flat",
            "--horizons",
            "0,1,2,3",
            "--format",
            "csv"
        );

        Assert.Equal(scored.Out, own.Out);
        Assert.Equal(["36", "36"], Tool.ParseCsv(own.Out).Select(row => row["n"]));
    }

    [Fact]
    public void A_mistyped_truth_stops_it_before_any_fit()
    {
        var run = Tool.Run([
            .. Inputs,
            "--from",
            "2024-01-06",
            "--to",
            "2024-01-06",
            "--truth",
            "absent.csv",
            "--out",
            project.PathTo("out"),
        ]);

        Assert.Equal((2, false), (run.ExitCode, Directory.Exists(project.PathTo("out"))));
    }

    private ToolRun Backtest(string output, params string[] more) =>
        Tool.Succeed([
            .. Inputs,
            "--from",
            "2024-01-06",
            "--to",
            "2024-01-20",
            "--out",
            project.PathTo(output),
            .. more,
        ]);
}
