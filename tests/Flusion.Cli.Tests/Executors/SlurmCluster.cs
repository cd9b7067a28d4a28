using System.Diagnostics;

namespace Flusion.Cli.Tests.Executors;

/// <summary>
/// A real Slurm with one node, two CPUs and arrays of at most three tasks, in a network namespace of its own.
/// </summary>
public sealed class SlurmCluster : IDisposable
{
    private readonly TempFolder state = new();
    private readonly Lazy<Process> daemons;

    public SlurmCluster() => daemons = new Lazy<Process>(Start);

    public static string SkipReason { get; } =
        OperatingSystem.IsLinux()
        && ToolProcess
            .Run(
                "sh",
                "-c",
                "PATH=$PATH:/usr/sbin; which sbatch slurmctld slurmd munged ip && unshare --net --uts true"
            )
            .ExitCode == 0
            ? null
            : "Needs root on Linux, and the packages slurmctld, slurmd, slurm-client, munge and iproute2.";

    /// <summary>What starts a command on the cluster's login node.</summary>
    public string[] Login =>
        [
            "nsenter",
            $"--target={daemons.Value.Id}",
            "--net",
            "--uts",
            "env",
            $"SLURM_CONF={state.PathTo("slurm.conf")}",
        ];

    /// <summary>The output of one of Slurm's commands, line by line.</summary>
    public string[] Ask(params string[] command)
    {
        var run = ToolProcess.Run([.. Login, .. command]);
        Assert.True(run.ExitCode == 0, run.Error);
        return run.Out.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
    }

    public void Dispose()
    {
        if (daemons.IsValueCreated)
        {
            daemons.Value.StandardInput.Close();
            daemons.Value.WaitForExit();
            daemons.Value.Dispose();
        }

        state.Dispose();
    }

    private Process Start()
    {
        var script = Repository.PathTo("tests/Flusion.Cli.Tests/Executors/slurm-cluster.sh");
        var process = Process.Start(
            new ProcessStartInfo("unshare", ["--net", "--uts", "bash", script, state.Root])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        );
        return process.StandardOutput.ReadLine() == "ready"
            ? process
            : throw new InvalidOperationException($"Slurm did not start: {process.StandardError.ReadToEnd()}");
    }
}

public sealed class SlurmFactAttribute : FactAttribute
{
    public SlurmFactAttribute() => Skip = SlurmCluster.SkipReason;
}
