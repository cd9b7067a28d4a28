using System.CommandLine;
using Flusion.Cli.Options;
using Flusion.Cli.Terminal;
using Flusion.Studies.Curves;

namespace Flusion.Cli.Commands.Curves;

internal sealed class CurveDistancesCommand : CurveStep
{
    private readonly Option<bool> byOrigin = CurveErrorsCommand.ByOrigin();
    private readonly Option<TableFormat> format = CommonOptions.Format();
    private readonly CurveInputs inputs = new();

    public CurveDistancesCommand()
        : base(
            "distances",
            "Measure the Bhattacharyya, "
                + "Hellinger and Jaccard distances from stochastic forecasts to uncertain observations."
        )
    {
        AddAll([byOrigin, format, .. inputs.All]);
    }

    public override IReadOnlyList<string> Examples =>
        ["flusion curves distances forecasts.csv --truth cases-with-variance.csv --features curve"];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var (seasons, _, options, workers) = inputs.Load(
            arguments,
            context,
            new ComparisonOptions { ByOrigin = arguments.GetValue(byOrigin) }
        );
        context.Out.Print(
            CurveDistances.Of(seasons, options, workers, context.Log).ToTable(),
            arguments.GetValue(format)
        );
        return ExitCode.Done;
    }
}
