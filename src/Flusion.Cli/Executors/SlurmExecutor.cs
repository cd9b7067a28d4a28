using Flusion.IO.Runs;
using Flusion.Pipeline.Executors;

namespace Flusion.Cli.Executors;

/// <summary>
/// Submits a run's missing pieces as a job array, and a job that merges once they have all succeeded.
/// </summary>
/// <param name="options">What to ask of the cluster.</param>
/// <param name="command">The program and the user's arguments, which every job repeats.</param>
/// <param name="log">Is told of the jobs and their warnings.</param>
/// <param name="cancellation">Cancels the jobs too.</param>
internal sealed class SlurmExecutor(
    SlurmOptions options,
    IReadOnlyList<string> command,
    IRunLog log,
    CancellationToken cancellation
) : Executor
{
    private const string WarningPrefix = "warning: ";

    public override bool IsShared => true;

    /// <summary>Jobs of an earlier submission to this folder end first, so that no piece is submitted twice.</summary>
    public override RunFolder Open(string root)
    {
        var queue = new SlurmQueue(JobNameOf(root), cancellation);
        if (queue.Unfinished() is [_, ..] earlier)
        {
            if (!options.Wait)
            {
                throw new InputException(
                    new SourceLine(root),
                    "Slurm still has jobs for this folder.",
                    $"Wait for them, or run \"scancel {string.Join(' ', earlier)}\"."
                );
            }

            log.Note($"Waiting for the earlier jobs on this folder: {Wording.List(earlier)}.");
            queue.Await(earlier, SilentLog.Instance);
        }

        return new RunFolder(root);
    }

    public override void Distribute(RunFolder folder, Func<IReadOnlyList<Piece>> pieces, Workers workers)
    {
        var all = pieces();
        var isDone = workers.Map(all, piece => piece.IsDone());
        var missing = all.Where((_, index) => !isDone[index]).Select(piece => piece.Name).ToList();
        if (missing.Count == 0)
        {
            var reason = all.Count == 0 ? "These models have no bags to spread" : "Every piece is done already";
            log.Note($"{reason}, so no job is submitted and the run ends here.");
            return;
        }

        var tasks = Divide(missing, Math.Min(SlurmClient.MaxArraySize(), options.MaxTasks ?? int.MaxValue));
        var jobs = JobFolder.Create(folder, tasks);
        folder.Share();
        var (array, merge) = Submit(JobNameOf(folder.Root), jobs, tasks.Count);
        log.Note(
            $"Submitted {missing.Count.Text()} of {Wording.Count(all.Count, "piece")} as array {array} with "
                + $"{Wording.Count(tasks.Count, "task")}, "
                + $"and job {merge} to merge. Logs are in {jobs.Root}."
        );
        var merged = options.Wait
            ? Await(new SlurmQueue(JobNameOf(folder.Root), cancellation), jobs, tasks.Count, array, merge)
            : null;
        throw new HandedOverException(merged);
    }

    /// <summary>
    /// Deals the pieces out in turn, since neighbours, such as a season's rounds, cost about the same.
    /// </summary>
    public static IReadOnlyList<IReadOnlyList<string>> Divide(IReadOnlyList<string> pieces, int mostTasks)
    {
        if (mostTasks > 0)
        {
            return
            [
                .. pieces
                    .Index()
                    .GroupBy(piece => piece.Index % mostTasks, piece => piece.Item)
                    .Select(task => task.ToList()),
            ];
        }

        throw new UnavailableException(
            "This cluster allows no job arrays: its MaxArraySize is 0.",
            "Run the command in one job, without --executor slurm."
        );
    }

    private static string JobNameOf(string root) =>
        $"flusion-{Checksum.OfText(Path.TrimEndingDirectorySeparator(Path.GetFullPath(root)))[..12]}";

    private (string Array, string Merge) Submit(string name, JobFolder jobs, int tasks)
    {
        string[] shared = [$"--job-name={name}", "--output=/dev/null", "--export=ALL", .. options.Resources()];
        var range = $"--array=0-{(tasks - 1).Text()}{(options.MaxConcurrent is { } most ? $"%{most.Text()}" : "")}";
        string? array = null;
        try
        {
            array = SlurmClient.Submit(
                [.. shared, range],
                jobs.ScriptPath,
                [jobs.Root, JobFolder.TaskPrefix, .. command]
            );
            string[] afterArray = [$"--dependency=afterok:{array}", "--kill-on-invalid-dep=yes"];
            return (
                array,
                SlurmClient.Submit(
                    [.. shared, .. afterArray],
                    jobs.ScriptPath,
                    [jobs.Root, JobFolder.Merge, .. command]
                )
            );
        }
        catch (Exception refusal) when (refusal is InputException or UnavailableException)
        {
            if (array is null)
            {
                jobs.Delete(earlierToo: false);
            }
            else
            {
                SlurmClient.Cancel([array]);
            }

            throw;
        }
    }

    private JobLog Await(SlurmQueue queue, JobFolder jobs, int tasks, string array, string merge)
    {
        var names = Enumerable.Range(0, tasks).Select(task => JobFolder.TaskPrefix + task.Text()).ToList();
        try
        {
            using (var progress = log.Start("Slurm tasks", tasks))
            {
                queue.Await([array], progress);
            }

            var failed = names
                .Index()
                .Select(task => (Name: task.Item, State: queue.StateOf($"{array}_{task.Index.Text()}")))
                .Where(task =>
                    task.State is null ? jobs.LogOf(task.Name).ExitCode != 0 : task.State != SlurmJob.Completed
                )
                .ToList();
            if (failed.Count > 0)
            {
                SlurmClient.Cancel([merge]);
                throw Unfinished(jobs, failed);
            }

            queue.Await([merge], SilentLog.Instance);
        }
        catch (OperationCanceledException)
        {
            SlurmClient.Cancel([merge, array]);
            throw;
        }

        var warnings = names
            .SelectMany(name => jobs.LogOf(name).Messages.Split('\n'))
            .Where(line => line.StartsWith(WarningPrefix, StringComparison.Ordinal));
        var result = jobs.LogOf(JobFolder.Merge);
        foreach (var warning in warnings.Except(result.Messages.Split('\n')))
        {
            log.Warn(warning[WarningPrefix.Length..]);
        }

        // The program's own exit codes pass through; any other is a kill or a crash.
        if (result.ExitCode is not (>= 0 and <= 3))
        {
            throw Unfinished(jobs, [(JobFolder.Merge, queue.StateOf(merge))]);
        }

        if (result.ExitCode == 0)
        {
            jobs.Delete(earlierToo: true);
        }

        return result;
    }

    private static UnavailableException Unfinished(JobFolder jobs, List<(string Name, string? State)> failed)
    {
        var lastWords = string.Join(
            '\n',
            jobs.LogOf(failed[0].Name).Messages.Split('\n', StringSplitOptions.RemoveEmptyEntries).TakeLast(4)
        );
        var names = failed.Select(job => $"{job.Name} ({job.State ?? "gone from the queue"})");
        return new UnavailableException(
            $"Slurm did not finish {Wording.List(names, most: 6)}."
                + (lastWords.Length > 0 ? $" {jobs.MessagesPath(failed[0].Name)} ends:\n{lastWords}" : ""),
            "Finished work was kept. Run the command again, with more --time or --memory if a job ran out, "
                + "to submit only what is missing."
        );
    }
}
