using System.CommandLine;

namespace Flusion.Cli.Commands.Chap;

internal sealed class ChapCommand : CliCommand
{
    public ChapCommand()
        : base("chap", "Serve as a model in CHAP, the forecasting platform of DHIS2.") =>
        AddAll([new ChapTrainCommand(), new ChapPredictCommand()]);

    public override IReadOnlyList<string> Examples =>
        [.. Subcommands.OfType<CliCommand>().Select(step => step.Examples[0])];

    public override ExitCode Run(ParseResult arguments, CommandContext context) =>
        throw new InputException("\"flusion chap\" needs a step.", "The steps are train and predict.");
}
