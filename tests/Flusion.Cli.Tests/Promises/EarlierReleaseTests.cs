namespace Flusion.Cli.Tests.Promises;

/// <summary>The folder <c>0.2.0</c> holds two small made-up inputs, and what that release wrote for them.</summary>
public sealed class EarlierReleaseTests : IDisposable
{
    private const string ArxSubmission = "model-output/Local-arx/2023-12-30-Local-arx.csv";

    private readonly TempFolder folder = new();

    public EarlierReleaseTests()
    {
        var stored = Repository.PathTo("tests/Flusion.Cli.Tests/Promises/0.2.0");
        foreach (var path in Directory.GetFiles(stored, "*", SearchOption.AllDirectories))
        {
            folder.Write(Path.GetRelativePath(stored, path), File.ReadAllText(path));
        }
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Its_reading_of_a_table_gives_the_same_values()
    {
        var run = Tool.Succeed("data", At("cases.csv"), "--config", At("reading.yaml"), "--format", "csv");

        Assert.Equal(File.ReadAllText(At("values.csv")), run.Out.ReplaceLineEndings("\n"));
    }

    [Fact]
    public void Its_forecast_of_a_table_is_replaced_by_files_that_start_with_the_same_columns()
    {
        string[] files = [At("table-run/forecast.csv"), At("table-run/quantiles.csv")];
        var before = files.Select(File.ReadAllLines).ToList();

        Tool.Succeed(
            "forecast",
            At("cases.csv"),
            "--config",
            At("reading.yaml"),
            "--no-report",
            "--out",
            At("table-run")
        );

        foreach (var (old, now) in before.Zip(files.Select(File.ReadAllLines)))
        {
            Assert.StartsWith(old[0], now[0]);
            Assert.Equal(4 * (old.Length - 1), now.Length - 1);
        }
    }

    [Fact]
    public void Its_resolved_configuration_of_a_model_that_has_not_changed_gives_the_same_bytes()
    {
        Forecast("Local-arx", "2023-12-30", At("again"));

        Assert.Equal(File.ReadAllText(At($"hub-run/{ArxSubmission}")), File.ReadAllText(At($"again/{ArxSubmission}")));
    }

    [Fact]
    public void Its_resolved_default_forecasts_the_next_round_into_its_run_folder_and_looks_back()
    {
        var before = Directory
            .GetFiles(At("hub-run"), "*", SearchOption.AllDirectories)
            .ToDictionary(path => path, File.ReadAllText);

        Forecast("Local-flusion", "2024-01-06", At("hub-run"));

        Assert.All(before, file => Assert.Equal(file.Value, File.ReadAllText(file.Key)));
        Assert.Contains("Since last week", File.ReadAllText(At("hub-run/report.html")));
    }

    [Fact]
    public void Its_resolved_default_forecasts_a_table() =>
        Tool.Succeed(
            "forecast",
            At("values.csv"),
            "--config",
            ConfigurationOf("Local-flusion"),
            "--no-report",
            "--out",
            At("out")
        );

    [Fact]
    public void Its_run_folder_is_scored()
    {
        var run = Tool.Succeed("score", At("hub-run"), "--truth", At("data/nhsn/admissions.csv"), "--format", "csv");

        Assert.Equal(["Local-arx", "Local-flusion"], Tool.ParseCsv(run.Out).Select(row => row["model_id"]).Order());
    }

    private string At(string path) => folder.PathTo(path);

    private string ConfigurationOf(string model) => Directory.GetFiles(At($"hub-run/runs/{model}"), "*.yaml")[0];

    private void Forecast(string model, string date, string output) =>
        Tool.Succeed(
            "forecast",
            "--data",
            At("data"),
            "--config",
            ConfigurationOf(model),
            "--date",
            date,
            "--final-data",
            "--out",
            output
        );
}
