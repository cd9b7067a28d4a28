using System.CommandLine;
using Flusion.Cli.Options;
using Flusion.IO.Output;

namespace Flusion.Cli.Commands.Chap;

internal sealed class ChapPredictCommand : ChapStep
{
    private readonly Argument<string> history = new("HISTORY") { Description = "CHAP's historic data." };
    private readonly Argument<string> future = new("FUTURE") { Description = "CHAP's file of the rows to forecast." };
    private readonly Option<string> output = CommonOptions.Out("The file for the samples.", "FILE");

    public ChapPredictCommand()
        : base("predict", "Write joint samples for the places and periods that CHAP asks for.") =>
        AddAll([history, future, output, ModelConfig]);

    public override IReadOnlyList<string> Examples =>
        ["flusion chap predict historic_data.csv future_data.csv --out predictions.csv"];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var samples = ModelOf(arguments, context)
            .Predict(arguments.GetRequiredValue(history), arguments.GetRequiredValue(future));
        var path = arguments.GetRequiredValue(output);
        TableWriter.WriteCsv(path, samples);
        context.Wrote(path);
        return ExitCode.Done;
    }
}
