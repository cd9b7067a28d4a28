using System.CommandLine;
using Flusion.Cli.Options;
using Flusion.Cli.Terminal;
using Flusion.Studies.Curves;

namespace Flusion.Cli.Commands.Curves;

internal sealed class CurveErrorsCommand : CurveStep
{
    private readonly Option<bool> byOrigin = ByOrigin();
    private readonly Option<TableFormat> format = CommonOptions.Format();
    private readonly CurveInputs inputs = new();

    public CurveErrorsCommand()
        : base("errors", "Measure each method's errors for each place, season and feature.")
    {
        AddAll([byOrigin, format, .. inputs.All]);
    }

    public override IReadOnlyList<string> Examples =>
        [
            "flusion curves errors forecasts.csv --truth cases.csv --format csv",
            "flusion curves errors hub --truth cases.csv --features curve --measures cmape,gmrae,me --mode calibration",
        ];

    public static Option<bool> ByOrigin() => new("--by-origin") { Description = "A row for each prediction time." };

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var errors = inputs.Errors(
            arguments,
            context,
            new ComparisonOptions { ByOrigin = arguments.GetValue(byOrigin) }
        );
        context.Out.Print(errors.ToTable(), arguments.GetValue(format));
        return ExitCode.Done;
    }
}
