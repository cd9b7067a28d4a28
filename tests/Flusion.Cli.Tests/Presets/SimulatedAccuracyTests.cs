using System.Globalization;
using Flusion.Pipeline.Demo;

namespace Flusion.Cli.Tests.Presets;

/// <summary>The default model must stay well ahead of a flat line, on data that need no download.</summary>
public sealed class SimulatedAccuracyTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_default_beats_the_baseline_with_a_long_history()
    {
        string[] rounds = ["2024-11-30", "2024-12-21", "2025-01-18", "2025-02-15"];

        var scores = Score("extends: default", seed: 1, [.. rounds.Select(round => (round, round))]);

        Assert.Equal(11 * 4 * rounds.Length, scores["n"]);
        AssertGood([scores], mostRelativeWis: 0.6);
    }

    /// <summary>The places of one season err together, so coverage takes every week of several seasons.</summary>
    [Fact]
    public void The_default_beats_the_baseline_with_only_weeks_of_history()
    {
        const string Config = "signals: {nhsn: {related: [], broader: [], ignore: [{to: 2024-10-31}]}}";

        var seasons = Enumerable.Range(1, 4).Select(seed => Score(Config, seed, ("2024-11-30", "2025-02-15"))).ToList();

        Assert.All(seasons, scores => Assert.Equal(11 * 4 * 12, scores["n"]));
        AssertGood(seasons, mostRelativeWis: 0.8);
    }

    private static void AssertGood(List<Dictionary<string, double>> seasons, double mostRelativeWis)
    {
        Assert.InRange(seasons.Average(scores => scores["relative_wis"]), 0, mostRelativeWis);
        Assert.InRange(seasons.Average(scores => scores["coverage_50"]), 0.3, 0.75);
        Assert.InRange(seasons.Average(scores => scores["coverage_95"]), 0.85, 1);
    }

    private Dictionary<string, double> Score(string yaml, int seed, params (string From, string To)[] rounds)
    {
        var demo = folder.PathTo($"season-{seed}");
        Tool.Succeed(
            "demo",
            "--data-only",
            "--places",
            "12",
            "--date",
            "2025-02-15",
            "--seed",
            $"{seed}",
            "--out",
            demo
        );
        var (data, output) = (Path.Combine(demo, "data"), Path.Combine(demo, "out"));
        var config = folder.Write("history.yaml", yaml);
        string[] run = ["--model", "flusion,baseline_flat", "--targets", "main", "--no-report", "--out", output];
        foreach (var (from, to) in rounds)
        {
            Tool.Succeed(["backtest", "--data", data, "--config", config, "--from", from, "--to", to, .. run]);
        }

        string[] tasks = ["--horizons", "0,1,2,3", "--exclude-locations", "US", "--baseline", "Local-baseline_flat"];
        var truth = Path.Combine(data, DemoFolder.Truth);
        var scores = Tool.Succeed(["score", output, "--truth", truth, "--format", "csv", .. tasks]);

        var own = Tool.ParseCsv(scores.Out).Single(row => row["model_id"] == "Local-flusion");
        string[] names = ["n", "relative_wis", "coverage_50", "coverage_95"];
        return names.ToDictionary(name => name, name => double.Parse(own[name], CultureInfo.InvariantCulture));
    }
}
