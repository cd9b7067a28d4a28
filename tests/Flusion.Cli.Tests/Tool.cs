using CsvHelper;

namespace Flusion.Cli.Tests;

/// <summary>Runs the command line in this process.</summary>
internal static class Tool
{
    public static ToolRun Run(params string[] args) => RunAt(TimeProvider.System, args);

    public static ToolRun RunAt(TimeProvider clock, params string[] args)
    {
        using StringWriter output = new(),
            error = new();
        var exitCode = FlusionApp.Run(args, output, error, isTerminal: false, CancellationToken.None, clock);
        return new ToolRun(exitCode, output.ToString(), error.ToString());
    }

    public static ToolRun Succeed(params string[] args)
    {
        var run = Run(args);
        Assert.True(run.ExitCode == 0, $"Exit code {run.ExitCode}: {run.Error}");
        return run;
    }

    public static List<Dictionary<string, string>> ParseCsv(string text)
    {
        using var csv = CsvReader.FromText(text);
        var rows = new List<Dictionary<string, string>>();
        while (csv.Read())
        {
            rows.Add(csv.Headers.ToDictionary(name => name, name => csv.GetString(name)));
        }

        return rows;
    }
}

internal sealed record ToolRun(int ExitCode, string Out, string Error);
