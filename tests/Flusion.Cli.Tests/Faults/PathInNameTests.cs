using System.Text.Json;

namespace Flusion.Cli.Tests.Faults;

public sealed class PathInNameTests : IDisposable
{
    private const string Forecast = "forecast --data @data --config @config.yaml --out @deep/er/out";

    private readonly SampleInputs inputs = new();

    public void Dispose() => inputs.Dispose();

    [Theory]
    [InlineData($"{Forecast} --team ../../x")]
    [InlineData($"{Forecast} --team ..\\x")]
    [InlineData($"{Forecast} --model ../x")]
    [InlineData("metadata --config @config.yaml --team ../../x --out @deep/er/out")]
    [InlineData("ensemble @hub --method mean --name ../../../x-y --out @deep/er/out")]
    [InlineData("ensemble @hub --method mean --name x-../../../y --out @deep/er/out")]
    public void A_name_on_the_command_line_cannot_be_a_path(string command) =>
        Assert.Equal(2, RunInside(command).ExitCode);

    [Theory]
    [InlineData("config.yaml", "flusion:", "submit_me: {like: flat}\n  ../../x:", $"{Forecast} --model ../../x")]
    [InlineData("config.yaml", "signals:", "team: ../../x\nsignals:", Forecast)]
    [InlineData("hub/hub-config/admin.json", "\"model-output\"", "\"../../x\"", $"{Forecast} --hub @hub")]
    public void A_name_in_a_file_cannot_lead_outside_the_output_folder(
        string file,
        string original,
        string replacement,
        string command
    )
    {
        inputs.Write(
            file,
            File.ReadAllText(inputs.PathTo(file)).Replace(original, replacement, StringComparison.Ordinal)
        );
        RunInside(command);
    }

    [Fact]
    public void A_model_id_in_a_table_cannot_lead_outside_the_output_folder()
    {
        var lines = File.ReadAllLines(inputs.PathTo(SampleInputs.Submission));
        inputs.Write(
            "all.csv",
            string.Join('\n', lines.Select((line, index) => $"{(index == 0 ? "model_id" : "../../../x-y")},{line}"))
        );
        RunInside("convert @all.csv --out @deep/er/out");
    }

    [Fact]
    public void A_hub_that_requires_more_rows_than_a_file_may_have_is_refused()
    {
        var many = JsonSerializer.Serialize(Enumerable.Range(0, 5000));
        var tasks = File.ReadAllText(inputs.PathTo("hub/hub-config/tasks.json"));
        inputs.Write(
            "hub/hub-config/tasks.json",
            tasks.Replace("[0]", many, StringComparison.Ordinal).Replace("[\"cases\"]", many, StringComparison.Ordinal)
        );

        Assert.Contains(
            "limit of 10,000,000 rows",
            RunInside($"{Forecast} --hub @hub").Error,
            StringComparison.Ordinal
        );
    }

    private ToolRun RunInside(string command)
    {
        IEnumerable<string> Outside() =>
            Directory
                .GetFiles(inputs.PathTo(""), "*", SearchOption.AllDirectories)
                .Where(path => !path.StartsWith(inputs.PathTo("deep/er/out/"), StringComparison.Ordinal))
                .Order(StringComparer.Ordinal);
        var before = Outside().ToList();

        var run = Tool.Run(inputs.Arguments(command));

        Assert.Equal(before, Outside());
        return run;
    }
}
