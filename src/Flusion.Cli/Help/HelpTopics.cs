using System.CommandLine;

namespace Flusion.Cli.Help;

/// <summary>Commands or options under a heading.</summary>
internal sealed record Topic<T>(string Heading, IReadOnlyList<T> Items);

/// <summary>The order of the help and of the manual: what most users need comes first.</summary>
internal static class HelpTopics
{
    /// <summary>The heading of the options that no other topic claims.</summary>
    public const string MainOptions = "Options";

    private const string OtherCommands = "Studies";

    private static readonly Topic<string>[] CommandNames =
    [
        new("Everyday commands", ["app", "forecast", "backtest", "data", "demo"]),
        new(
            "For a forecast hub",
            ["fetch", "metadata", "validate", "score", "report", "ensemble", "convert", "config"]
        ),
        new("For DHIS2", ["chap"]),
    ];

    private static readonly Topic<string>[] OptionNames =
    [
        new("If a table is misread", ["--dates", "--week-ends", "--absent", "--rows", "--values", "--report-date"]),
        new("If a file is ambiguous", ["--date-order", "--decimal-mark", "--encoding", "--sheet"]),
        new("Fitting", ["--bags", "--seed", "--threads", "--skip-unavailable", "--save-models"]),
        new(
            "On a Slurm cluster",
            [
                "--executor",
                "--partition",
                "--account",
                "--time",
                "--memory",
                "--mem",
                "--concurrency",
                "--max-tasks",
                "--no-wait",
            ]
        ),
    ];

    public static IReadOnlyList<Topic<Command>> CommandsOf(Command parent)
    {
        var shown = parent.Subcommands.Where(command => !command.Hidden).ToList();
        if (parent is not RootCommand)
        {
            return shown.Count == 0 ? [] : [new Topic<Command>("Commands", shown)];
        }

        var topics = Sort(shown, CommandNames);
        var others = shown.Except(topics.SelectMany(topic => topic.Items));
        return [.. topics, new Topic<Command>(OtherCommands, [.. others])];
    }

    public static IReadOnlyList<Topic<Option>> OptionsOf(Command command)
    {
        var shown = command.Options.Where(option => !option.Hidden).ToList();
        var topics = Sort(shown, OptionNames);
        var main = shown.Except(topics.SelectMany(topic => topic.Items)).OrderBy(option => !option.Required);
        return [.. topics.Prepend(new Topic<Option>(MainOptions, [.. main])).Where(topic => topic.Items.Count > 0)];
    }

    private static List<Topic<T>> Sort<T>(List<T> symbols, Topic<string>[] names)
        where T : Symbol
    {
        var byName = symbols.ToLookup(symbol => symbol.Name);
        var topics = new List<Topic<T>>();
        foreach (var (heading, listed) in names)
        {
            topics.Add(new Topic<T>(heading, [.. listed.SelectMany(name => byName[name])]));
        }

        return topics;
    }
}
