using System.CommandLine;
using Flusion.Cli.Options;
using Flusion.Hubs.Rules;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Discovery;
using Flusion.Pipeline.Submitting;

namespace Flusion.Cli.Commands;

internal sealed class MetadataCommand : CliCommand
{
    private readonly DataOptionGroup data = new();
    private readonly Option<string[]> models = CommonOptions.List(
        "--model",
        "The models to describe; the one that the configuration submits if left out.",
        "NAME"
    );
    private readonly Option<string> team = new("--team")
    {
        Description = "Your team's name on the hub.",
        HelpName = "NAME",
    };
    private readonly Option<string> hub = CommonOptions.Path(
        "--hub",
        "The hub whose schema lists the keys; the data folder if it has hub-config/.",
        "DIR"
    );
    private readonly Option<string> output = CommonOptions.Out(
        "The folder that gets model-metadata/: that of your forecasts, or your copy of the hub."
    );

    public MetadataCommand()
        : base("metadata", "Write a model's metadata file, for you to complete.")
    {
        AddAll([.. data.All, models, team, hub, output]);
    }

    public override IReadOnlyList<string> Examples => ["flusion metadata --team MyTeam --out out"];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var run = data.Read(arguments, context);
        var configuration = PipelineConfiguration.Load(
            ConfigurationChoice.Of(run.Config, new HubFolders(run.Data, arguments.GetValue(hub))).Source,
            new ConfigurationOverrides { Team = arguments.GetValue(team) }
        );
        var hubFolder = arguments.GetValue(hub) ?? (HubConfiguration.ExistsIn(run.Data) ? run.Data : null);
        foreach (var model in configuration.Choose(arguments.GetValue(models) ?? []))
        {
            var (path, openKeys) = ModelDescription.Write(
                configuration,
                model,
                hubFolder,
                arguments.GetRequiredValue(output)
            );
            context.Say(
                openKeys.Count == 0 ? $"Wrote {path}" : $"Wrote {path}. Fill in {Wording.List(openKeys, most: 30)}."
            );
        }

        return ExitCode.Done;
    }
}
