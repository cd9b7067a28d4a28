using System.CommandLine;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Forecasting;

namespace Flusion.Cli.Options;

/// <summary>The data folder, and the configuration that says what is in it.</summary>
internal sealed class DataOptionGroup(string? defaultConfig = null)
{
    private readonly Option<string> data = new("--data")
    {
        Description = "The folder of surveillance files.",
        HelpName = "DIR",
        DefaultValueFactory = _ => "data-raw",
        Validators = { CommonOptions.RefuseEmpty },
    };

    private readonly Option<string> config = new("--config")
    {
        Description =
            $"A configuration file, or a preset: {string.Join(", ", Presets.Names)}. "
            + $"If left out, {defaultConfig ?? "the one that suits the hub"}.",
        HelpName = "FILE|PRESET",
    };

    public IEnumerable<Option> All => [data, config];

    public RunOptions Read(ParseResult arguments, CommandContext context) =>
        new()
        {
            Data = arguments.GetRequiredValue(data),
            Config = arguments.GetValue(config) ?? defaultConfig,
            Log = context.Log,
            Clock = context.Clock,
            Cancellation = context.Cancellation,
        };
}
