using System.CommandLine;
using Flusion.Cli.Options;
using Flusion.Cli.Terminal;
using Flusion.Studies.Curves;

namespace Flusion.Cli.Commands.Curves;

internal sealed class CurveFeaturesCommand : CurveStep
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "A table of date, location and value, an ILINet table, or a hub's truth.",
    };
    private readonly Option<string> populations = SeasonOptionGroup.Populations();
    private readonly Option<string> target = new("--target")
    {
        Description = "The target, in a file that has several.",
        HelpName = "T",
    };
    private readonly Option<TableFormat> format = CommonOptions.Format();
    private readonly TextOptionGroup text = new();
    private readonly SeasonOptionGroup season = new();

    public CurveFeaturesCommand()
        : base(
            "features",
            "Find the peak, take-off, intense weeks, speed, start and attack rates of each place and season."
        )
    {
        AddAll([file, .. season.All, populations, target, format, .. text.All]);
    }

    public override IReadOnlyList<string> Examples =>
        ["flusion curves features cases.csv --take-off-threshold 150 --intensity-threshold 1000 --format csv"];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var source = new ObservedCurves(
            arguments.GetRequiredValue(file),
            season.Read(arguments, EpiCalendar.Mmwr),
            text.Read(arguments)
        )
        {
            Populations = arguments.GetValue(populations),
            Target = arguments.GetValue(target),
        };
        var curves = source.Read(context.Log);
        season.Explain(arguments, curves, context.Log);
        context.Out.Print(CurveFeatures.Table(curves), arguments.GetValue(format));
        return ExitCode.Done;
    }
}
