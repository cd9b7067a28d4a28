using Flusion.Pipeline.Demo;

namespace Flusion.Cli.Tests.Commands;

public class DemoCommandTests
{
    [Fact]
    public void The_demo_writes_a_valid_submission_of_all_five_targets_that_can_be_scored()
    {
        using var folder = new TempFolder();
        var data = folder.PathTo("data");
        var file = folder.PathTo("model-output/Local-flusion/2025-11-22-Local-flusion.csv");

        var run = Tool.Succeed("demo", "--out", folder.Root, "--places", "3", "--date", "2025-11-22");

        Assert.Matches("(?s)California.*simulated.*flusion fetch", run.Out);
        Assert.Equal(5, Tool.ParseCsv(File.ReadAllText(file)).DistinctBy(row => row["target"]).Count());
        var scores = Tool.Succeed(
            "score",
            file,
            "--truth",
            Path.Combine(data, DemoFolder.Truth),
            "--target",
            "wk inc flu hosp",
            "--format",
            "csv"
        );
        Assert.Equal("15", Tool.ParseCsv(scores.Out)[0]["n"]);
    }

    [Theory]
    [InlineData("--date", "2025-01-10", "Saturday")]
    [InlineData("--places", "1000000", "at most 2000")]
    public void An_impossible_demo_is_refused_before_anything_is_written(string option, string value, string message)
    {
        using var folder = new TempFolder();

        var run = Tool.Run("demo", "--out", folder.Root, option, value);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Error, StringComparison.Ordinal);
        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
    }
}
