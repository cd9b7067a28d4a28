namespace Flusion.Cli.Tests;

public sealed class DoubtOptionGroupTests : IDisposable
{
    private readonly SmallProject project = new();

    public DoubtOptionGroupTests()
    {
        var path = project.ReleaseOf("2023-12-30");
        var others = File.ReadAllLines(path)
            .Where(line => !line.StartsWith("2023-12-30,48,", StringComparison.Ordinal));
        File.WriteAllLines(path, [.. others, "2023-12-30,48,3"]);
        project.Write(
            "doubting.yaml",
            "extends: pipeline.yaml\nmodels: {flusion: {type: doubt, model: baseline_flat}}"
        );
    }

    public void Dispose() => project.Dispose();

    [Fact]
    public void A_doubt_is_told_on_standard_error_with_the_option_that_overrules_it()
    {
        Assert.Matches(@"Texas \(48\) reports 3 .* uses [\d,]{3,} instead\.\s+.*--trust 48", Forecast().Error);
        Assert.DoesNotContain("reports 3", Forecast("--trust", "CA", "--trust", "48").Error);
    }

    [Fact]
    public void Without_doubt_the_review_still_warns() =>
        Assert.Contains("The forecast uses what was reported.", Forecast("--no-doubt").Error);

    [Fact]
    public void A_misspelt_place_is_an_error()
    {
        var run = Forecast("--trust", "Texsa");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("Did you mean \"Texas\"?", run.Error);
    }

    private ToolRun Forecast(params string[] more) =>
        Tool.Run([
            "forecast",
            .. new[] { "--data", project.Data, "--config", project.PathTo("doubting.yaml") },
            .. new[] { "--date", "2024-01-06", "--out", project.PathTo("out") },
            .. more,
        ]);
}
