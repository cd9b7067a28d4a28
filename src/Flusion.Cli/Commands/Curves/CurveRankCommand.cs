using System.CommandLine;
using Flusion.Cli.Options;
using Flusion.Cli.Terminal;
using Flusion.Studies.Curves;

namespace Flusion.Cli.Commands.Curves;

internal sealed class CurveRankCommand : CurveStep
{
    private readonly Option<ConsensusLevel?> level = Choices.Optional<ConsensusLevel>(
        "--level",
        "How far to average; as far as the input goes if left out."
    );
    private readonly Option<string[]> weights = ComparisonOptionGroup.Weights();
    private readonly Option<bool> ranked = new("--ranked")
    {
        Description = "The table's cells are ranks already, which are averaged as they are.",
    };
    private readonly Option<TableFormat> format = CommonOptions.Format();
    private readonly CurveInputs inputs = new(takesErrors: true);

    public CurveRankCommand()
        : base("rank", "Rank methods by consensus over error measures, then features, then regions.")
    {
        AddAll([level, weights, ranked, format, .. inputs.All]);
    }

    public override IReadOnlyList<string> Examples =>
        [
            "flusion curves rank errors.csv --level features --weights peak_value=2,peak_time=2",
            "flusion curves rank hub --truth cases.csv --stochastic median",
        ];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var featureWeights = ComparisonOptionGroup.ReadWeights(arguments, weights);
        var ranking = new ConsensusRanking(
            inputs.Errors(arguments, context, new ComparisonOptions(), arguments.GetValue(ranked)),
            featureWeights
        );
        if (ranking.Warning is { } warning)
        {
            context.Log.Warn(warning);
        }

        context.Out.Print(
            ranking.At(arguments.GetValue(level) ?? ranking.TopLevel).ToTable(),
            arguments.GetValue(format)
        );
        return ExitCode.Done;
    }
}
