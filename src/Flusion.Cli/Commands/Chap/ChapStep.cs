using System.CommandLine;
using Flusion.Cli.Options;
using Flusion.Pipeline.Chap;
using Flusion.Pipeline.Forecasting;

namespace Flusion.Cli.Commands.Chap;

/// <summary>One of the entry points that clients/chap/MLproject names.</summary>
internal abstract class ChapStep(string name, string description) : CliCommand(name, description)
{
    public override bool IsSubcommand => true;

    protected Option<string> ModelConfig { get; } =
        CommonOptions.Path("--model-config", "CHAP's file of the user's options and covariates.", "FILE");

    protected ChapModel ModelOf(ParseResult arguments, CommandContext context)
    {
        var options = new RunOptions
        {
            Log = context.Log,
            Clock = context.Clock,
            Cancellation = context.Cancellation,
        };
        return new ChapModel(options, ChapSettings.Read(arguments.GetValue(ModelConfig)));
    }
}
