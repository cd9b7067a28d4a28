namespace Flusion.Cli.Executors;

/// <summary>What to ask of the cluster. Whatever is null is left to its defaults.</summary>
internal sealed record SlurmOptions
{
    public string? Partition { get; init; }

    public string? Account { get; init; }

    /// <summary>The limit for each job, in any form that Slurm takes, such as 30 or 2:00:00.</summary>
    public string? Time { get; init; }

    /// <summary>For each job, such as 2G.</summary>
    public string? Memory { get; init; }

    /// <summary>The CPUs of each job.</summary>
    public int Threads { get; init; } = 1;

    /// <summary>How many tasks may run at once.</summary>
    public int? MaxConcurrent { get; init; }

    /// <summary>
    /// The most tasks to submit, if fewer than the cluster allows. With more pieces, each task takes several.
    /// </summary>
    public int? MaxTasks { get; init; }

    /// <summary>Whether to stay until the results are merged.</summary>
    public bool Wait { get; init; } = true;

    /// <summary>The options of <c>sbatch</c> that the array and the merge share.</summary>
    public IEnumerable<string> Resources() =>
        new (string Name, string? Value)[]
        {
            ("partition", Partition),
            ("account", Account),
            ("time", Time),
            ("mem", Memory),
            ("ntasks", "1"),
            ("cpus-per-task", Threads.Text()),
        }
            .Where(option => option.Value is not null)
            .Select(option => $"--{option.Name}={option.Value}");
}
