using System.Diagnostics;

namespace Flusion.Cli.Executors;

/// <summary>
/// Watches the jobs of one name. It needs only <c>squeue</c>, so it also works on a cluster that keeps no accounts.
/// </summary>
internal sealed class SlurmQueue(string jobName, CancellationToken cancellation)
{
    // A busy controller drops a request now and then, which is no reason to give up a run of hours.
    private const int MostFailuresInARow = 5;

    private static readonly TimeSpan ShortestPause = TimeSpan.FromSeconds(0.5);
    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(30);

    // Slurm forgets a job a few minutes after its end.
    private readonly Dictionary<string, string> endStates = [];

    /// <summary>How a job or task ended; null if that was never seen.</summary>
    public string? StateOf(string id) => endStates.GetValueOrDefault(id);

    /// <summary>The ids of the jobs and arrays that are waiting or running.</summary>
    public List<string> Unfinished() =>
        [.. SlurmClient.JobsNamed(jobName).Where(job => !job.HasEnded).Select(job => job.ArrayId).Distinct()];

    /// <summary>Returns once these jobs or arrays have ended. It asks less often the longer they take.</summary>
    public void Await(IReadOnlyList<string> ids, IProgressCounter progress)
    {
        var clock = Stopwatch.StartNew();
        for (var failures = 0; ; )
        {
            try
            {
                var jobs = SlurmClient.JobsNamed(jobName).FindAll(job => ids.Contains(job.ArrayId));
                foreach (var job in jobs.Where(job => job.HasEnded))
                {
                    progress.Advance(endStates.ContainsKey(job.Id) ? 0 : 1);
                    endStates[job.Id] = job.State;
                }

                if (jobs.TrueForAll(job => job.HasEnded))
                {
                    return;
                }

                failures = 0;
            }
            catch (UnavailableException) when (++failures < MostFailuresInARow)
            {
                // Ask again after the pause.
            }

            cancellation.WaitHandle.WaitOne(
                TimeSpan.FromTicks(Math.Clamp(clock.Elapsed.Ticks / 20, ShortestPause.Ticks, LongestPause.Ticks))
            );
            cancellation.ThrowIfCancellationRequested();
        }
    }
}
