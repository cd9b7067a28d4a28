using System.CommandLine;

namespace Flusion.Cli.Commands.Curves;

internal sealed class CurvesCommand : CliCommand
{
    public CurvesCommand()
        : base("curves", "Judge forecasts by an epidemic's peak, onset and duration.")
    {
        Command[] steps =
        [
            new CurveFeaturesCommand(),
            new CurveErrorsCommand(),
            new CurveDistancesCommand(),
            new CurveRankCommand(),
            new CurveHorizonCommand(),
            new CurveOneStepCommand(),
            new CurveClustersCommand(),
            new CurveReportCommand(),
            new CurveStudyCommand(),
        ];
        AddAll(steps);
    }

    public override IReadOnlyList<string> Examples =>
        [.. Subcommands.OfType<CliCommand>().Select(step => step.Examples[0])];

    public override ExitCode Run(ParseResult arguments, CommandContext context) =>
        throw new InputException(
            "\"flusion curves\" needs a step.",
            $"The steps are {Wording.List(Subcommands.Select(step => step.Name))}."
        );
}
