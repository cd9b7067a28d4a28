using System.Diagnostics;

namespace Flusion.Cli.Tests;

/// <summary>A program in a process of its own, for tests that kill it or put it in another namespace.</summary>
internal sealed class ToolProcess : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    private readonly Process process;
    private readonly Task<string> output;
    private readonly Task<string> error;

    public ToolProcess(params IEnumerable<string> command)
    {
        process = Process.Start(
            new ProcessStartInfo(command.First(), command.Skip(1))
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        );
        (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
    }

    /// <summary>The command that starts the tool.</summary>
    public static string[] Flusion { get; } = ["dotnet", typeof(FlusionApp).Assembly.Location];

    public int Id => process.Id;

    public static ToolRun Run(params IEnumerable<string> command)
    {
        using var process = new ToolProcess(command);
        return process.Finish();
    }

    /// <summary>Returns once a condition holds, which it must before the process ends.</summary>
    public void Await(Func<bool> condition, int pauseMilliseconds = 2)
    {
        for (
            var clock = Stopwatch.StartNew();
            process.HasExited is var ended && !condition();
            Thread.Sleep(pauseMilliseconds)
        )
        {
            Assert.False(
                ended || clock.Elapsed > Patience,
                ended ? $"It ended too early: {Finish().Error}" : "The awaited moment never came."
            );
        }
    }

    public ToolRun Finish()
    {
        Assert.True(process.WaitForExit(Patience), "The process hangs.");
        return new ToolRun(process.ExitCode, output.Result, error.Result);
    }

    /// <summary>Ends the process at once, with no chance to tidy up.</summary>
    public void Kill()
    {
        process.Kill();
        process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        process.Dispose();
    }
}
