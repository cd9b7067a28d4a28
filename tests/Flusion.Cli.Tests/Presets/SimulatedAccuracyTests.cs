using System.Globalization;
using Flusion.Pipeline.Demo;

namespace Flusion.Cli.Tests.Presets;

/// <summary>The default model must stay well ahead of a flat line, on data that need no download.</summary>
public sealed class SimulatedAccuracyTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("", 0.6)]
    [InlineData("{nhsn: {related: [], broader: [], ignore: [{to: 2024-10-31}]}}", 0.8)]
    public void The_default_beats_the_baseline_with_a_long_history_and_with_weeks(
        string signals,
        double mostRelativeWis
    )
    {
        Tool.Succeed("demo", "--data-only", "--places", "12", "--date", "2025-02-15", "--out", folder.Root);
        var data = folder.PathTo("data");
        var config = folder.Write("history.yaml", signals.Length == 0 ? "extends: default" : $"signals: {signals}");
        string[] rounds = ["2024-11-30", "2024-12-21", "2025-01-18", "2025-02-15"];
        foreach (var round in rounds)
        {
            Tool.Succeed([
                .. new[] { "backtest", "--data", data, "--config", config, "--from", round, "--to", round },
                .. new[]
                {
                    "--model",
                    "flusion,baseline_flat",
                    "--targets",
                    "main",
                    "--no-report",
                    "--out",
                    folder.PathTo("out"),
                },
            ]);
        }

        var scores = Tool.Succeed([
            .. new[] { "score", folder.PathTo("out"), "--truth", Path.Combine(data, DemoFolder.Truth) },
            .. new[]
            {
                "--baseline",
                "Local-baseline_flat",
                "--horizons",
                "0,1,2,3",
                "--exclude-locations",
                "US",
                "--format",
                "csv",
            },
        ]);

        var own = Tool.ParseCsv(scores.Out).Single(row => row["model_id"] == "Local-flusion");
        double Figure(string name) => double.Parse(own[name], CultureInfo.InvariantCulture);
        Assert.Equal(11 * 4 * rounds.Length, Figure("n"));
        Assert.InRange(Figure("relative_wis"), 0, mostRelativeWis);
        Assert.InRange(Figure("coverage_50"), 0.3, 0.75);
        Assert.InRange(Figure("coverage_95"), 0.85, 1);
    }
}
