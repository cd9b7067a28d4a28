namespace Flusion.Cli.Tests;

public class CommonOptionsTests
{
    [Theory]
    [InlineData("forecast", "--hub")]
    [InlineData("metadata", "--hub")]
    [InlineData("validate", "--hub")]
    [InlineData("score", "--thresholds")]
    [InlineData("ensemble", "--weights")]
    [InlineData("lab", "--train")]
    public void An_empty_path_is_refused_by_the_name_of_its_option(string command, string option)
    {
        string[] required = command == "forecast" && option != "--out" ? ["--out", "out"] : [];

        var run = Tool.Run([command, option, "", .. required]);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains($"{option} is empty", run.Error);
    }
}
