using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Flusion.Cli.Executors;

/// <summary>A job, or one task of a job array, as the queue shows it.</summary>
/// <param name="Id">As Slurm's commands take it, such as 12 or 12_3.</param>
/// <param name="ArrayId">The id that <c>sbatch</c> gave to the whole.</param>
/// <param name="State">Slurm's word, such as PENDING or TIMEOUT.</param>
internal sealed record SlurmJob(string Id, string ArrayId, string State)
{
    public const string Completed = "COMPLETED";

    public bool HasEnded =>
        State
            is Completed
                or "FAILED"
                or "CANCELLED"
                or "TIMEOUT"
                or "OUT_OF_MEMORY"
                or "NODE_FAIL"
                or "BOOT_FAIL"
                or "DEADLINE"
                or "PREEMPTED";
}

/// <summary>Slurm's own commands. Each argument is passed as it is, never through a shell.</summary>
internal static partial class SlurmClient
{
    private const int UsualMaxArraySize = 1001;

    /// <summary>The most tasks that one array may have on this cluster; 0 if arrays are switched off.</summary>
    public static int MaxArraySize() =>
        ArrayLimit()
            .Matches(Run("scontrol", ["show", "config"]))
            .Select(match => int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture))
            .DefaultIfEmpty(UsualMaxArraySize)
            .Min();

    /// <summary>Submits a script with its arguments, and returns the job's id.</summary>
    public static string Submit(IEnumerable<string> options, string script, params IEnumerable<string> arguments)
    {
        var answer = Run("sbatch", ["--parsable", .. options, script, .. arguments]);
        if (JobId().Matches(answer) is not [.., var last])
        {
            throw new UnavailableException(
                $"sbatch gave no job id, but \"{answer.Trim()}\".",
                "Check that sbatch is Slurm's own."
            );
        }

        return last.Groups[1].Value;
    }

    /// <summary>The jobs with this name, with those that ended in the last few minutes.</summary>
    public static List<SlurmJob> JobsNamed(string name) =>
        [
            .. Run("squeue", ["--noheader", "--array", "--all", "--states=all", $"--name={name}", "--format=%i|%F|%T"])
                .Split('\n', StringSplitOptions.TrimEntries)
                .Select(line => line.Split('|'))
                .Where(cells => cells.Length == 3)
                .Select(cells => new SlurmJob(cells[0], cells[1], cells[2])),
        ];

    public static void Cancel(IEnumerable<string> ids) => Run("scancel", ["--quiet", .. ids]);

    private static string Run(string program, IEnumerable<string> arguments)
    {
        try
        {
            using var process = Process.Start(StartOf(program, arguments))!;
            var complaint = process.StandardError.ReadToEndAsync();
            var answer = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            if (process.ExitCode != 0)
            {
                throw Refusal(program, complaint.GetAwaiter().GetResult().Trim());
            }

            return answer;
        }
        catch (Win32Exception failure)
        {
            throw new UnavailableException(
                $"Slurm's \"{program}\" was not found on the PATH.",
                "Run this on a login node of the cluster, or leave out --executor slurm.",
                failure
            );
        }
    }

    /// <summary>
    /// Variables such as SQUEUE_PARTITION filter the jobs that squeue lists and scancel ends, and a waiting job that is
    /// not listed would be taken for lost. sbatch keeps them all, since it passes its environment on to the job.
    /// </summary>
    private static ProcessStartInfo StartOf(string program, IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        if (program is "squeue" or "scancel")
        {
            var prefix = $"{program.ToUpperInvariant()}_";
            var filters = start.Environment.Keys.Where(name => name.StartsWith(prefix, StringComparison.Ordinal));
            foreach (var name in filters.ToList())
            {
                start.Environment.Remove(name);
            }
        }

        return start;
    }

    private static Exception Refusal(string program, string complaint) =>
        program == "sbatch" && BlamesRequest().IsMatch(complaint)
            ? new InputException(
                $"Slurm refused the job: {complaint}",
                "Check --partition, --time, --memory, --account and --threads against the cluster's limits."
            )
            : new UnavailableException(
                $"Slurm's \"{program}\" failed: {complaint}",
                "Check with \"sinfo\" that the cluster is up, then run the command again."
            );

    [GeneratedRegex(@"(?:MaxArraySize|max_array_tasks)\s*=\s*([0-9]{1,9})")]
    private static partial Regex ArrayLimit();

    // A site's wrapper may print more; a federation appends ";cluster".
    [GeneratedRegex(@"^([0-9]+)(;\S+)?\s*$", RegexOptions.Multiline)]
    private static partial Regex JobId();

    [GeneratedRegex(
        "invalid|not available|can ?not be satisfied|violates|unrecognized option",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex BlamesRequest();
}
