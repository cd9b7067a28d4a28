using System.CommandLine;
using Flusion.Cli.Options;
using Flusion.Cli.Terminal;
using Flusion.Studies.Curves;

namespace Flusion.Cli.Commands.Curves;

internal sealed class CurveClustersCommand : CurveStep
{
    private readonly Option<TableFormat> format = CommonOptions.Format();
    private readonly CurveInputs inputs = new(takesErrors: true);

    public CurveClustersCommand()
        : base(
            "clusters",
            "Sort methods into four clusters by the MAPE of their one-step-ahead curves: up to 0.5, 1, 2 and beyond."
        )
    {
        AddAll([format, .. inputs.All]);
    }

    public override IReadOnlyList<string> Examples =>
        ["flusion curves clusters hub --truth cases.csv --stochastic median"];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        context.Out.Print(
            MapeClusters.Table(inputs.Errors(arguments, context, MapeClusters.Comparison(new ComparisonOptions()))),
            arguments.GetValue(format)
        );
        return ExitCode.Done;
    }
}
