using System.CommandLine;
using Flusion.Cli.Options;

namespace Flusion.Cli.Commands.Chap;

internal sealed class ChapTrainCommand : ChapStep
{
    private readonly Argument<string> history = new("HISTORY") { Description = "CHAP's training data." };
    private readonly Option<string> output = CommonOptions.Out("The model's file.", "FILE");

    public ChapTrainCommand()
        : base("train", "Check CHAP's training data. Flusion learns when it predicts.") =>
        AddAll([history, output, ModelConfig]);

    public override IReadOnlyList<string> Examples => ["flusion chap train training_data.csv --out model"];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var path = arguments.GetRequiredValue(output);
        ModelOf(arguments, context).Train(arguments.GetRequiredValue(history), path);
        context.Wrote(path);
        return ExitCode.Done;
    }
}
