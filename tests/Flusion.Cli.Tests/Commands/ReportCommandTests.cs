namespace Flusion.Cli.Tests;

public sealed class ReportCommandTests : IDisposable
{
    private const string Header =
        "model_id,reference_date,target,horizon,location,target_end_date,output_type,output_type_id,value\n";

    private readonly SmallProject project = new();

    public void Dispose() => project.Dispose();

    [Fact]
    public void An_ablation_writes_its_report_and_a_report_on_its_folder_draws_the_same_experiments()
    {
        var folder = project.PathTo("out");
        var run = Tool.Succeed(
            "ablate",
            "--data",
            project.Data,
            "--config",
            project.Config,
            "--from",
            "2024-01-06",
            "--to",
            "2024-01-13",
            "--truth",
            project.Truth,
            "--out",
            folder
        );
        Tool.Succeed(
            "report",
            folder,
            "--truth",
            project.Truth,
            "--releases",
            project.PathTo("data/cases"),
            "--out",
            project.PathTo("again.html")
        );

        var (own, again) = (
            WrittenReport.Read(Path.Combine(folder, "report.html")),
            WrittenReport.Read(project.PathTo("again.html"))
        );
        var saved = Tool.ParseCsv(File.ReadAllText(Path.Combine(folder, "ablation.csv")));
        Assert.Contains($"Wrote {Path.Combine(folder, "report.html")}", run.Out, StringComparison.Ordinal);
        Assert.All([own, again], page =>
        {
            Assert.Equal(
                saved.Select(row => Math.Round(double.Parse(row["difference"], null), 3)),
                page.Rows("ablations").Select(row => Math.Round((double)row["difference"], 3))
            );
            Assert.Contains("feature-importance", page.ViewIds);
        });
        Assert.Equal(own.Place("06")["known"].ToJsonString(), again.Place("06")["known"].ToJsonString());
        Assert.Single(own.Place("06")["known"][0]["differences"].AsArray());
    }

    [Fact]
    public void A_backtest_without_a_truth_is_scored_against_the_newest_release_unless_no_report_is_wanted()
    {
        WrittenReport Backtest(string folder, params string[] more)
        {
            Tool.Succeed([
                "backtest",
                "--data",
                project.Data,
                "--config",
                project.Config,
                "--model",
                "baseline_flat",
                "--from",
                "2024-01-06",
                "--to",
                "2024-01-13",
                "--out",
                project.PathTo(folder),
                .. more,
            ]);
            return File.Exists(project.PathTo($"{folder}/report.html"))
                ? WrittenReport.Read(project.PathTo($"{folder}/report.html"))
                : null;
        }

        var (without, with) = (
            Backtest("without").Rows("leaderboard")[0],
            Backtest("with", "--truth", project.Truth).Rows("leaderboard")[0]
        );

        Assert.Equal((24, (double)with["wis"]), ((int)without["n"], (double)without["wis"]));
        Assert.Null(Backtest("none", "--no-report"));
    }

    [Fact]
    public void Forecasts_that_cannot_be_scored_yet_are_drawn_with_a_warning()
    {
        Tool.Succeed(
            "report",
            Forecasts(),
            "--truth",
            project.Truth,
            "--highlight",
            "b-b",
            "--title",
            "Next <week>",
            "--out",
            project.PathTo("page.html")
        );

        var page = WrittenReport.Read(project.PathTo("page.html"));
        Assert.Equal(["b-b", "a-a"], page.Models);
        Assert.Matches("(?s)Next &lt;week&gt;.*no scores", page.Body);
        Assert.DoesNotContain("leaderboard", page.ViewIds);
    }

    [Theory]
    [InlineData("page.html", "--highlight", "a-b", "\"a-a\"")]
    [InlineData("page.html", "--releases", "nowhere", "no folder \"nowhere\"")]
    [InlineData("page.html", "--experiments", "nowhere", "no folder \"nowhere\"")]
    [InlineData("page.csv", "--title", "x", "does not end in .html")]
    public void A_wrong_option_is_explained_and_writes_nothing(
        string file,
        string option,
        string value,
        string expected
    )
    {
        var run = Tool.Run(
            "report",
            Forecasts(),
            "--truth",
            project.Truth,
            option,
            value,
            "--out",
            project.PathTo(file)
        );

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(expected, run.Error, StringComparison.Ordinal);
        Assert.False(File.Exists(project.PathTo(file)));
    }

    private string Forecasts() =>
        project.Write(
            "forecasts.csv",
            Header
                + "a-a,2024-03-02,cases,0,06,2024-03-02,quantile,0.5,10\n"
                + "b-b,2024-03-02,cases,0,06,2024-03-02,quantile,0.5,20\n"
        );
}
