using System.CommandLine;
using System.Reflection;
using Flusion.Cli.Executors;
using Flusion.IO.Runs;
using Flusion.Pipeline.Executors;

namespace Flusion.Cli.Options;

/// <summary>The options of the commands whose work can be spread over a cluster.</summary>
internal sealed class ExecutorOptionGroup
{
    private readonly Option<Place> executor = Choices.Option<Place>(
        "--executor",
        "Where the work is done; on this machine if left out."
    );
    private readonly Option<string> partition = new("--partition")
    {
        Description = "Slurm: the partition.",
        HelpName = "NAME",
    };
    private readonly Option<string> account = new("--account")
    {
        Description = "Slurm: the account to charge.",
        HelpName = "NAME",
    };
    private readonly Option<string> time = new("--time")
    {
        Description = "Slurm: the time limit of each job, such as 30 or 2:00:00.",
        HelpName = "T",
    };
    private readonly Option<string> memory = new("--memory", "--mem")
    {
        Description = "Slurm: the memory of each job, such as 2G.",
        HelpName = "SIZE",
    };
    private readonly Option<int?> concurrency = CommonOptions.Whole(
        "--concurrency",
        "Slurm: the most tasks that may run at once.",
        least: 1
    );
    private readonly Option<int?> maxTasks = CommonOptions.Whole(
        "--max-tasks",
        "Slurm: the most tasks to submit; each then takes several pieces.",
        least: 1
    );
    private readonly Option<bool> noWait = new("--no-wait")
    {
        Description = "Slurm: return once the jobs are submitted.",
    };

    private enum Place
    {
        Local,
        Slurm,
    }

    public IEnumerable<Option> All => [executor, .. SlurmOnly];

    private Option[] SlurmOnly => [partition, account, time, memory, concurrency, maxTasks, noWait];

    /// <param name="arguments">The command line.</param>
    /// <param name="threads">The command's <c>--threads</c>, which on a cluster are the CPUs of each job.</param>
    /// <param name="context">Where the jobs are reported.</param>
    public Executor Read(ParseResult arguments, Option<int> threads, CommandContext context)
    {
        if (arguments.GetValue(executor) == Place.Local)
        {
            if (SlurmOnly.FirstOrDefault(IsGiven) is { } idle)
            {
                throw new InputException(
                    $"{idle.Name} has no effect without --executor slurm.",
                    "Add that, or leave it out."
                );
            }

            return Executor.Local;
        }

        if (Environment.GetEnvironmentVariable(JobFolder.JobVariable) is { Length: > 0 } job)
        {
            return new SlurmJobExecutor(job);
        }

        var options = new SlurmOptions
        {
            Partition = arguments.GetValue(partition),
            Account = arguments.GetValue(account),
            Time = arguments.GetValue(time),
            Memory = arguments.GetValue(memory),
            Threads = IsGiven(threads) ? arguments.GetValue(threads) : 1,
            MaxConcurrent = arguments.GetValue(concurrency),
            MaxTasks = arguments.GetValue(maxTasks),
            Wait = !arguments.GetValue(noWait),
        };
        var typed = arguments.Tokens.Select(token => token.Value).ToList();

        // What is added goes right after the command's name, since the user's own arguments may end in "-- PATH".
        typed.InsertRange(1, IsGiven(threads) ? [] : [threads.Name, "1"]);
        return new SlurmExecutor(options, [.. Program(), .. typed], context.Log, context.Cancellation);

        bool IsGiven(Option option) => arguments.GetResult(option) is { Implicit: false };
    }

    // An installed tool has a launcher of its own; otherwise the dotnet host runs the assembly.
    private static string[] Program()
    {
        var assembly = typeof(ExecutorOptionGroup).Assembly;
        var path = Path.Combine(AppContext.BaseDirectory, $"{assembly.GetName().Name}.dll");
        var isHost = Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet";
        return Environment.ProcessPath switch
        {
            { } host when isHost => [host, path],
            { } launcher when Assembly.GetEntryAssembly() == assembly => [launcher],
            _ => ["dotnet", path],
        };
    }
}
