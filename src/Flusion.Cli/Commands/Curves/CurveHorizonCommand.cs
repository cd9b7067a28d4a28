using System.CommandLine;
using Flusion.Cli.Options;
using Flusion.Cli.Terminal;
using Flusion.Studies.Curves;

namespace Flusion.Cli.Commands.Curves;

internal sealed class CurveHorizonCommand : CurveStep
{
    private readonly Option<TableFormat> format = CommonOptions.Format();
    private readonly CurveInputs inputs = new(takesErrors: true);

    public CurveHorizonCommand()
        : base("horizon", "Rank methods at each prediction time, by the mean of their ranks for APE and sAPE.")
    {
        AddAll([format, .. inputs.All]);
    }

    public override IReadOnlyList<string> Examples =>
        ["flusion curves horizon forecasts.csv --truth cases.csv --features peak_time"];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var errors = inputs.Errors(
            arguments,
            context,
            new ComparisonOptions { Measures = ErrorMeasures.Horizon, ByOrigin = true }
        );
        if (errors.Rows.Any(row => row.Scope.Origin is null))
        {
            throw new InputException(
                "A horizon ranking needs an origin_date in every row.",
                "Use the result of \"flusion curves errors --by-origin\"."
            );
        }

        context.Out.Print(
            new ConsensusRanking(errors).OverMeasures.ToTable(Consensus.HorizonColumn),
            arguments.GetValue(format)
        );
        return ExitCode.Done;
    }
}
