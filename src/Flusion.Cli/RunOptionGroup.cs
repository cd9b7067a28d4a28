using System.CommandLine;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Forecasting;

namespace Flusion.Cli;

/// <summary>The options of every command that fits models.</summary>
internal sealed class RunOptionGroup
{
    private readonly Option<string> data = CommonOptions.Data();
    private readonly Option<string> config = Config();
    private readonly Option<string[]> models = CommonOptions.List("--model", "A model of the configuration; the one that it submits if left out. May be repeated.", "NAME");
    private readonly Option<int?> bags = CommonOptions.Whole("--bags", "The number of bags, for every boosted member.", 1);
    private readonly Option<int?> seed = CommonOptions.Whole("--seed", "The seed of every random draw.", 0);
    private readonly Option<int> threads = CommonOptions.Threads();
    private readonly Option<string?> team = new("--team") { Description = "Your team's name on the hub.", HelpName = "NAME" };
    private readonly Option<string?> hub = new("--hub") { Description = "The hub to submit to; the data folder if it has hub-config/.", HelpName = "DIR" };
    private readonly Option<string?> targets = new("--targets") { Description = "Those that the hub lists, the main one alone, or all.", HelpName = "hub|main|all" };
    private readonly Option<string?> fileFormat = new("--file-format") { Description = "The format of a hubverse submission.", HelpName = "csv|parquet" };
    private readonly Option<bool> finalData = FinalData();
    private readonly ExecutorOptionGroup executor;
    private readonly TextFlags text = new();

    public RunOptionGroup(Command command, string defaultConfig = Presets.Default)
    {
        config.DefaultValueFactory = _ => defaultConfig;
        foreach (var option in new Option[] { data, config, models, bags, seed, threads, team, hub, targets, fileFormat, finalData })
        {
            command.Add(option);
        }

        executor = new ExecutorOptionGroup(command);

        text.AddTo(command);
    }

    public static Option<string> Config() => new("--config")
    {
        Description = $"A configuration file, or a preset: {string.Join(", ", Presets.Names)}.",
        HelpName = "FILE|PRESET",
        DefaultValueFactory = _ => Presets.Default,
    };

    public static Option<bool> FinalData() =>
        new("--final-data") { Description = "Cut later releases at the cut-off, instead of hiding them. Forecasts then see revised values." };

    public static Option<string> RoundName(string name, string description, bool required) =>
        new(name) { Description = $"{description}, such as 2024-01-06 or 2023_46.", HelpName = "D", Required = required };

    public RunOptions Read(ParseResult arguments, CommandContext context) => new()
    {
        Data = arguments.GetRequiredValue(data),
        Config = arguments.GetRequiredValue(config),
        Overrides = new ConfigurationOverrides
        {
            Bags = arguments.GetValue(bags),
            Seed = arguments.GetValue(seed),
            Team = arguments.GetValue(team),
            Hub = [.. HubKey("targets", targets, arguments), .. HubKey("format", fileFormat, arguments)],
        },
        Models = arguments.GetValue(models) ?? [],
        Hub = arguments.GetValue(hub),
        FinalData = arguments.GetValue(finalData),
        Text = text.Read(arguments),
        Threads = arguments.GetValue(threads),
        Executor = executor.Read(arguments, threads, context),
        Log = context.Log,
        Cancellation = context.Cancellation,
    };

    private static IEnumerable<(string, string, string)> HubKey(string key, Option<string?> option, ParseResult arguments) =>
        arguments.GetValue(option) is { } value ? [(key, option.Name, value)] : [];
}
