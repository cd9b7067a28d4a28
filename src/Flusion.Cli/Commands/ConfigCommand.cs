using System.CommandLine;
using Flusion.Cli.Options;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Discovery;

namespace Flusion.Cli.Commands;

internal sealed class ConfigCommand : CliCommand
{
    private readonly Argument<string?> preset = new("PRESET")
    {
        Description = $"One of {string.Join(", ", Presets.Names)}.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<bool> schema = new("--schema")
    {
        Description = "Print the JSON Schema of a configuration instead, for editors.",
    };

    private readonly Option<string> data = CommonOptions.Path(
        "--data",
        "Print the configuration that a run would choose for this folder, such as a hub's clone.",
        "DIR"
    );
    private readonly Option<string> hub = CommonOptions.Path(
        "--hub",
        "The hub's rules, if they are not in that folder.",
        "DIR"
    );

    public ConfigCommand()
        : base("config", "Print a preset or the configuration of a hub, to start your own from.")
    {
        AddAll([preset, data, hub, schema]);
    }

    public override IReadOnlyList<string> Examples =>
        ["flusion config > my-pipeline.yaml", "flusion config --data my-hub", "flusion config --schema"];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        context.Out.Write(arguments.GetValue(schema) ? ConfigurationSchema.ToText() : TextOfChoice(arguments));
        return ExitCode.Done;
    }

    private string TextOfChoice(ParseResult arguments)
    {
        var named = arguments.GetValue(preset);
        if ((arguments.GetValue(data) ?? arguments.GetValue(hub)) is not { } folder)
        {
            return Presets.TextOf(named ?? Presets.Default);
        }

        if (!Directory.Exists(folder))
        {
            throw new InputException(
                new SourceLine(folder),
                "there is no such folder.",
                "Name a data folder, or a clone of a hub."
            );
        }

        var source = ConfigurationChoice.Of(named, new HubFolders(folder, arguments.GetValue(hub))).Source;
        return source.Text ?? Presets.TextOf(source.Name);
    }
}
