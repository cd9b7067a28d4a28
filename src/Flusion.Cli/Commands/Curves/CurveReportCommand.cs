using System.CommandLine;
using Flusion.Cli.Options;
using Flusion.Studies.Curves;

namespace Flusion.Cli.Commands.Curves;

internal sealed class CurveReportCommand : CurveStep
{
    private readonly Option<string> output = CommonOptions.OutPage();
    private readonly Option<string[]> weights = ComparisonOptionGroup.Weights();
    private readonly CurveInputs inputs = new(needsForecasts: false);

    public CurveReportCommand()
        : base(
            "report",
            "Draw the features on each curve and, if there are forecasts, the consensus and horizon ranks."
        )
    {
        AddAll([output, weights, .. inputs.All]);
    }

    public override IReadOnlyList<string> Examples =>
        ["flusion curves report forecasts.csv --truth cases.csv --out curves.html"];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var path = arguments.GetRequiredValue(output);

        if (inputs.HasForecasts(arguments))
        {
            var (seasons, geography, options, workers) = inputs.Load(arguments, context, new ComparisonOptions());
            var findings = CurveFindings.Of(
                seasons,
                options,
                ComparisonOptionGroup.ReadWeights(arguments, weights),
                workers,
                context.Log
            );
            new CurveResults([.. seasons.Select(season => season.Observed)], geography, findings).WriteReport(path);
        }
        else
        {
            var curves = inputs.Truth(arguments, EpiCalendar.Mmwr).Read(context.Log);
            new CurveResults(curves, ObservedCurves.NamesOf(curves)).WriteReport(path);
        }

        context.Wrote(path);
        return ExitCode.Done;
    }
}
