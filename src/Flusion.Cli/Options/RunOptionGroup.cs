using System.CommandLine;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Forecasting;

namespace Flusion.Cli.Options;

/// <summary>The options of every command that fits models.</summary>
internal sealed class RunOptionGroup(string? defaultConfig = null)
{
    private readonly DataOptionGroup data = new(defaultConfig);
    private readonly Option<string[]> models = CommonOptions.List(
        "--model",
        "A model of the configuration; the one that it submits if left out. May be repeated.",
        "NAME"
    );
    private readonly Option<int?> bags = CommonOptions.Whole(
        "--bags",
        "The number of bags, for every boosted member.",
        1
    );
    private readonly Option<int?> seed = CommonOptions.Whole("--seed", "The seed of every random draw.", 0);
    private readonly Option<int> threads = CommonOptions.Threads();
    private readonly Option<string?> team = new("--team")
    {
        Description = "Your team's name on the hub.",
        HelpName = "NAME",
    };
    private readonly Option<string> hub = CommonOptions.Path(
        "--hub",
        "The hub to submit to; the data folder if it has hub-config/.",
        "DIR"
    );
    private readonly Option<string?> targets = new("--targets")
    {
        Description = "Those that the hub lists, the main one alone, or all.",
        HelpName = "hub|main|all",
    };
    private readonly Option<string?> fileFormat = new("--file-format")
    {
        Description = "The format of a hubverse submission.",
        HelpName = "csv|parquet",
    };
    private readonly Option<bool> finalData = FinalData();
    private readonly Option<bool> skipUnavailable = new("--skip-unavailable")
    {
        Description = "Make a hub's forecast with the other members if LightGBM does not load on this machine.",
    };
    private readonly DoubtOptionGroup doubt = new();
    private readonly ExecutorOptionGroup executor = new();
    private readonly TextOptionGroup text = new();

    public IEnumerable<Option> All =>
        [
            .. data.All,
            models,
            bags,
            seed,
            threads,
            team,
            hub,
            targets,
            fileFormat,
            finalData,
            skipUnavailable,
            .. doubt.All,
            .. executor.All,
            .. text.All,
        ];

    public static Option<bool> FinalData() =>
        new("--final-data")
        {
            Description =
                "Cut later releases at the cut-off, instead of hiding them. Forecasts then see revised values.",
        };

    public static Option<string> RoundName(string name, string description, bool required) =>
        new(name)
        {
            Description = $"{description}, such as 2024-01-06 or 2023_46.",
            HelpName = "D",
            Required = required,
        };

    public RunOptions Read(ParseResult arguments, CommandContext context) =>
        data.Read(arguments, context) with
        {
            Overrides = new ConfigurationOverrides
            {
                Bags = arguments.GetValue(bags),
                Seed = arguments.GetValue(seed),
                Team = arguments.GetValue(team),
                Doubt = doubt.Read(arguments),
                Hub = [.. HubKey("targets", targets, arguments), .. HubKey("format", fileFormat, arguments)],
            },
            Models = arguments.GetValue(models) ?? [],
            Hub = arguments.GetValue(hub),
            FinalData = arguments.GetValue(finalData),
            SkipUnavailable = arguments.GetValue(skipUnavailable),
            Text = text.Read(arguments),
            Threads = arguments.GetValue(threads),
            Executor = executor.Read(arguments, threads, context),
        };

    private static IEnumerable<(string, string, string)> HubKey(
        string key,
        Option<string?> option,
        ParseResult arguments
    ) => arguments.GetValue(option) is { } value ? [(key, option.Name, value)] : [];
}
