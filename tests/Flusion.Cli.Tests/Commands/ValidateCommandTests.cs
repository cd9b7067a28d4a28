namespace Flusion.Cli.Tests;

public sealed class ValidateCommandTests : IDisposable
{
    private readonly SmallHub hub = new();

    public void Dispose() => hub.Dispose();

    [Fact]
    public void The_csv_has_a_row_for_each_check()
    {
        var path = hub.Submit(SmallHub.ValidRows());

        var rows = Tool.ParseCsv(Tool.Succeed("validate", path, "--hub", hub.Root, "--format", "csv").Out);

        Assert.Equal(["file", "check", "result", "message"], rows[0].Keys);
        Assert.Equal(29, rows.Count);
        Assert.Equal(["pass", "skip"], rows.Select(row => row["result"]).Distinct());
    }

    [Fact]
    public void A_failure_exits_with_1_and_shows_rows_value_and_fix()
    {
        var run = Tool.Run("validate", hub.Submit(SmallHub.Rows("6", 0, "quantile", "0.5,1")));

        Assert.Equal(1, run.ExitCode);
        Assert.Matches("fail +valid_vals +Line 2: \"6\" in column \"location\" .* Write 06", run.Out);
    }

    [Fact]
    public void A_folder_stands_for_its_files()
    {
        hub.Submit(SmallHub.ValidRows());
        hub.Write("model-output/team-model/2024-01-13-team-model.csv", "");

        Assert.Contains("1 of 2 files are valid.", Tool.Run("validate", hub.Root).Out);
    }

    [Fact]
    public void The_window_is_checked_only_on_request() =>
        Assert.Contains(
            "fails submission_time",
            Tool.Run("validate", hub.Submit(SmallHub.ValidRows()), "--check-window").Out
        );

    [Fact]
    public void Without_rules_to_check_by_the_usage_is_at_fault()
    {
        using var elsewhere = new TempFolder();
        var path = elsewhere.Write("2024-01-06-team-model.csv", SmallHub.Header);

        Assert.Equal(2, Tool.Run("validate", path).ExitCode);
        Assert.Equal(2, Tool.Run("validate", path, "--hub", elsewhere.PathTo("missing")).ExitCode);
        Assert.Contains("fails valid_config", Tool.Run("validate", path, "--hub", elsewhere.Root).Out);
    }

    [Fact]
    public void A_forecast_that_fails_the_checks_exits_with_1()
    {
        using var project = new SmallProject();
        hub.Set(hub.Weekly["task_ids"]["location"], "required", """["US"]""");

        var run = Tool.Run(
            "forecast",
            "--data",
            project.Data,
            "--config",
            project.Config,
            "--model",
            "baseline_flat",
            "--date",
            "2024-01-06",
            "--hub",
            hub.Root,
            "--out",
            project.PathTo("out")
        );

        Assert.Equal(1, run.ExitCode);
        Assert.Matches("req_vals: .* location US", run.Error);
        Assert.False(Directory.Exists(project.PathTo("out/model-output")));
    }

    [ReferenceTheory]
    [InlineData("2025-01-11", "flusight-2024-25", 4)]
    [InlineData("2025-11-22", "us", 5)]
    public void The_default_targets_pass_FluSights_own_rules(string date, string hubName, int targets)
    {
        using var temp = new TempFolder();
        var (rules, path) = (
            ReferenceData.PathTo(hubName),
            temp.PathTo($"out/model-output/Local-season/{date}-Local-season.csv")
        );
        Tool.Succeed("demo", "--data-only", "--places", "4", "--date", date, "--out", temp.Root);
        Tool.Succeed(
            "forecast",
            "--data",
            temp.PathTo("data"),
            "--model",
            "season",
            "--hub",
            rules,
            "--out",
            temp.PathTo("out")
        );
        Tool.Succeed("metadata", "--model", "season", "--hub", rules, "--out", temp.PathTo("out"));

        Tool.Succeed("validate", path, "--hub", rules);
        Assert.Equal(targets, Tool.ParseCsv(File.ReadAllText(path)).DistinctBy(row => row["target"]).Count());
    }
}
