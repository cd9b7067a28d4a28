using System.CommandLine;
using Flusion.Evaluation.Curves;
using Flusion.Pipeline.Curves;

namespace Flusion.Cli.Commands.Curves;

internal sealed class CurveReportCommand : CurveStep
{
    private readonly Option<string> output = CommonOptions.Out("The page to write.", "FILE.html");
    private readonly Option<string[]> weights = ComparisonFlags.Weights();
    private readonly CurveInputs inputs;

    public CurveReportCommand()
        : base("report", "Draw the features on each curve and, if there are forecasts, the consensus and horizon ranks.")
    {
        Array.ForEach<Option>([output, weights], Add);
        inputs = new CurveInputs(this, needsForecasts: false);
    }

    public override IReadOnlyList<string> Examples => ["flusion curves report forecasts.csv --truth cases.csv --out curves.html"];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var path = arguments.GetRequiredValue(output);
        if (!path.EndsWith(".html", StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException($"--out \"{path}\" is not the name of a page.", "Give a file that ends in .html.");
        }

        if (inputs.HasForecasts(arguments))
        {
            var (seasons, geography, options, workers) = inputs.Load(arguments, context, new ComparisonOptions());
            var findings = CurveFindings.Of(seasons, options, ComparisonFlags.ReadWeights(arguments, weights), workers, context.Log);
            new CurveResults([.. seasons.Select(season => season.Observed)], geography, findings).WriteReport(path);
        }
        else
        {
            var curves = inputs.Truth(arguments, EpiCalendar.Mmwr).Read(context.Log);
            new CurveResults(curves, ObservedCurves.NamesOf(curves)).WriteReport(path);
        }

        context.Out.WriteLine(path);
        return ExitCode.Done;
    }
}
