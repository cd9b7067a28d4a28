using System.Text.RegularExpressions;

namespace Flusion.Cli.Tests.Presets;

/// <summary>
/// A team's first evening on each hub, without a configuration of its own and with GitHub's 60 requests.
/// </summary>
public sealed partial class OpenHubsTests : IDisposable
{
    private readonly LoopbackServer server = new() { RateLimit = 60 };
    private readonly TempFolder temp = new();

    public void Dispose()
    {
        server.Dispose();
        temp.Dispose();
    }

    [ReferenceTheory]
    [InlineData("flusight", "2026-01-07", "2026-01-10", 5)]
    [InlineData("covid", "2025-08-27", "2025-08-30", 2)]
    [InlineData("rsv", "2026-01-07", "2026-01-10", 2)]
    [InlineData("metrocast", "2026-01-07", "2026-01-10", 2)]
    [InlineData("respicast", "2025-09-02", "2025-09-03", 2)]
    [InlineData("influcast", "2025-11-17", "2025_45", 3)]
    public void Fetch_and_forecast_give_a_valid_file_with_every_target(
        string preset,
        string today,
        string round,
        int targets
    )
    {
        HubMirrors.Serve(server, preset);
        var data = temp.PathTo("data");
        var output = temp.PathTo("out");
        string[] model = ["--data", data, "--model", "baseline_flat", "--team", "Team", "--out", output];

        Succeed(today, "fetch", "--config", preset, "--data", data, "--base-url", server.Address.ToString());
        Succeed(today, ["metadata", .. model]);
        var metadata = Complete(Path.Combine(output, "model-metadata", "Team-baseline_flat.yml"));
        Succeed(today, ["forecast", .. model, "--require-open", "--threads", "1"]);

        var submission = Assert.Single(Directory.GetFiles(output, $"{round}*.csv", SearchOption.AllDirectories), path =>
            Path.GetFileName(Path.GetDirectoryName(path)) == "Team-baseline_flat"
        );
        var verdict = Succeed(today, "validate", submission, metadata, "--hub", data, "--check-window");
        Assert.Contains("2 of 2 files are valid", verdict.Out);
        Assert.DoesNotContain("not checked", verdict.Out);
        var rows = Tool.ParseCsv(File.ReadAllText(submission));
        Assert.Equal(targets, rows.DistinctBy(row => row["target"]).Count());
        Assert.All(rows.Where(row => row.ContainsValue("sample")), row =>
            Assert.Equal("wk inc flu hosp", row["target"])
        );
    }

    private static ToolRun Succeed(string today, params string[] command)
    {
        var run = Tool.RunAt(new Evening(Make.Date(today)), command);
        Assert.True(run.ExitCode == 0, $"{command[0]}: {run.Error}{run.Out}");
        return run;
    }

    /// <summary>Answers what only a team can. Any other key that is left empty fails validation.</summary>
    private static string Complete(string path)
    {
        var answers = new Dictionary<string, string>
        {
            ["team_name"] = "A team",
            ["team_description"] = "A team",
            ["team_description_it"] = "Un gruppo",
            ["methods_long_it"] = "Un modello",
            ["github_users"] = "account",
            ["name"] = "A member",
            ["affiliation"] = "An institute",
            ["email"] = "member@example.org",
            ["website_url"] = "https://example.org",
            ["license"] = "CC-BY-4.0",
            ["designated_model"] = "true",
            ["team_model_designation"] = "primary",
        };
        string Answer(Match line) => $"{line.Value} {answers.GetValueOrDefault(line.Groups["key"].Value)}";
        File.WriteAllText(path, EmptyKey().Replace(File.ReadAllText(path), Answer));
        return path;
    }

    [GeneratedRegex(@"^ *(?<key>\w+):(?= *(#|$))", RegexOptions.Multiline)]
    private static partial Regex EmptyKey();

    private sealed class Evening(DateOnly day) : TimeProvider
    {
        public override DateTimeOffset GetUtcNow() => new(day, new TimeOnly(21, 0), TimeSpan.Zero);
    }
}
