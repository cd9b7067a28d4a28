using System.CommandLine;
using Flusion.Pipeline.Configuration;

namespace Flusion.Cli.Commands;

internal sealed class ConfigCommand : CliCommand
{
    private readonly Argument<string> preset = new("PRESET")
    {
        Description = $"One of {string.Join(", ", Presets.Names)}.",
        DefaultValueFactory = _ => Presets.Default,
    };

    private readonly Option<bool> schema = new("--schema")
    {
        Description = "Print the JSON Schema of a configuration instead, for editors.",
    };

    public ConfigCommand()
        : base("config", "Print a preset, to start a configuration of your own from.")
    {
        AddAll([preset, schema]);
    }

    public override IReadOnlyList<string> Examples => ["flusion config > my-pipeline.yaml", "flusion config --schema"];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        context.Out.Write(
            arguments.GetValue(schema)
                ? ConfigurationSchema.ToText()
                : Presets.TextOf(arguments.GetRequiredValue(preset))
        );
        return ExitCode.Done;
    }
}
