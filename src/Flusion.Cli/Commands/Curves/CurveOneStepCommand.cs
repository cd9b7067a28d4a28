using System.CommandLine;
using Flusion.Cli.Options;
using Flusion.Cli.Terminal;
using Flusion.Studies.Curves;

namespace Flusion.Cli.Commands.Curves;

internal sealed class CurveOneStepCommand : CurveStep
{
    private readonly Option<TableFormat> format = CommonOptions.Format();
    private readonly CurveInputs inputs = new();

    public CurveOneStepCommand()
        : base("one-step", "String each method's forecasts of the next step together into a curve.")
    {
        AddAll([format, .. inputs.All]);
    }

    public override IReadOnlyList<string> Examples => ["flusion curves one-step hub --truth cases.csv --locations US"];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var (seasons, _, options, _) = inputs.Load(arguments, context, new ComparisonOptions());
        var points = OneStepCurves.Of(seasons, options);
        if (points.Count == 0)
        {
            throw new InputException(
                "No forecast has an observed step right after its prediction time.",
                "Check --horizons, and the column origin_date."
            );
        }

        context.Out.Print(OneStepCurves.Table(points), arguments.GetValue(format));
        return ExitCode.Done;
    }
}
