using System.CommandLine;
using Flusion.Cli.Options;
using Flusion.Pipeline.Scoring;

namespace Flusion.Cli.Tests;

public class ChoicesTests
{
    [Fact]
    public void A_member_is_spelled_with_hyphens_in_any_case_and_one_left_out_is_the_first_or_null()
    {
        var (first, optional) = (
            Choices.Option<ScoreView>("--first", ""),
            Choices.Optional<ScoreView>("--optional", "")
        );
        var command = new Command("test") { first, optional };
        (ScoreView, ScoreView?) Read(string line) =>
            (command.Parse(line).GetValue(first), command.Parse(line).GetValue(optional));

        Assert.Equal((ScoreView.Summary, null), Read(""));
        Assert.Equal((ScoreView.GroupRanks, ScoreView.Pairs), Read("--first group-ranks --optional PAIRS"));
    }

    [Theory]
    [InlineData("--scale", "natural and log")]
    [InlineData("--format", "table, csv and json")]
    public void A_number_is_no_member(string option, string choices)
    {
        var run = Tool.Run("backtest", "--from", "2024-01-06", "--to", "2024-01-06", "--out", "out", option, "5");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains($"\"5\" is not a valid {option}. The choices are {choices}.", run.Error);
    }
}
