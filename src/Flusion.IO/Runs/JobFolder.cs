using System.Globalization;
using System.Text.Json;
using Flusion.IO.Output;

namespace Flusion.IO.Runs;

/// <summary>What one job of a cluster left behind.</summary>
/// <param name="ExitCode">Null if it never ended by itself.</param>
/// <param name="Output">Its standard output.</param>
/// <param name="Messages">Its standard error.</param>
internal sealed record JobLog(int? ExitCode, string Output, string Messages);

/// <summary>
/// The script, the division of work and the logs of one submission to a cluster, in <c>slurm/N</c> below a run's
/// folder.
/// </summary>
internal sealed record JobFolder(string Root)
{
    public const string Merge = "merge";
    public const string TaskPrefix = "task-";

    /// <summary>The environment variable by which the script tells the program which job it is.</summary>
    public const string JobVariable = "FLUSION_SLURM_JOB";

    // The same for every run: paths and names arrive as arguments, so no shell ever reads them. Slurm would expand %
    // and \ in the path of a log, so the script opens the logs itself.
    private const string Script = $$"""
        #!/bin/sh
        # Usage: job.sh FOLDER {{Merge}}|{{TaskPrefix}} COMMAND...
        job=$1/$2
        [ "$2" = {{Merge}} ] || job=$job$SLURM_ARRAY_TASK_ID
        shift 2
        {{JobVariable}}=$job "$@" >"$job.out" 2>"$job.err"
        code=$?
        echo $code >"$job.exit"
        exit $code

        """;

    public string ScriptPath => Path.Combine(Root, "job.sh");

    private string TasksPath => Path.Combine(Root, "tasks.json");

    /// <param name="run">The run's folder.</param>
    /// <param name="tasks">The names of each task's pieces.</param>
    public static JobFolder Create(RunFolder run, IReadOnlyList<IReadOnlyList<string>> tasks)
    {
        var parent = Path.GetFullPath(run.PathTo("slurm"));
        var folder = new JobFolder(
            Enumerable
                .Range(1, int.MaxValue)
                .Select(number => Path.Combine(parent, number.Text()))
                .First(path => !Path.Exists(path))
        );
        AtomicFile.WriteText(folder.ScriptPath, Script);
        AtomicFile.WriteText(folder.TasksPath, JsonSerializer.Serialize(tasks));
        return folder;
    }

    /// <summary>The names of the pieces of a job such as <c>task-3</c>.</summary>
    public IReadOnlyList<string> PiecesOf(string job)
    {
        try
        {
            if (
                job.StartsWith(TaskPrefix, StringComparison.Ordinal)
                && int.TryParse(job[TaskPrefix.Length..], CultureInfo.InvariantCulture, out var index)
                && JsonSerializer.Deserialize<string[][]>(File.ReadAllBytes(TasksPath))?.ElementAtOrDefault(index)
                    is { } pieces
            )
            {
                return pieces;
            }

            throw new JsonException();
        }
        catch (JsonException)
        {
            throw new InputException(
                new SourceLine(TasksPath),
                $"it lists no work for \"{job}\".",
                "Submit the command again."
            );
        }
    }

    public string MessagesPath(string job) => Path.Combine(Root, $"{job}.err");

    public JobLog LogOf(string job) =>
        new(
            int.TryParse(TextOf(Path.Combine(Root, $"{job}.exit")), CultureInfo.InvariantCulture, out var code)
                ? code
                : null,
            TextOf(Path.Combine(Root, $"{job}.out")),
            TextOf(MessagesPath(job))
        );

    /// <summary>
    /// Deletes this submission's files, and with <paramref name="earlierToo"/> those of the attempts before it.
    /// </summary>
    public void Delete(bool earlierToo)
    {
        var parent = Directory.GetParent(Root)!;
        foreach (
            var attempt in parent
                .GetDirectories()
                .Where(each => each.FullName == Root || (earlierToo && each.GetFiles("job.sh").Length > 0))
        )
        {
            attempt.Delete(recursive: true);
        }

        if (parent.GetFileSystemInfos().Length == 0)
        {
            parent.Delete();
        }
    }

    private static string TextOf(string path) => File.Exists(path) ? File.ReadAllText(path) : "";
}
