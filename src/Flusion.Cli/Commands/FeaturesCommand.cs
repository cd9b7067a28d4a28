using System.CommandLine;
using Flusion.Cli.Options;
using Flusion.IO.Output;
using Flusion.Pipeline.Forecasting;

namespace Flusion.Cli.Commands;

internal sealed class FeaturesCommand : CliCommand
{
    private readonly DataOptionGroup data = new();
    private readonly Option<string> date = RunOptionGroup.RoundName("--date", "The reference date", required: true);
    private readonly Option<string?> model = new("--model")
    {
        Description = "A boosted model, or an ensemble, which stands for its first.",
        HelpName = "NAME",
    };
    private readonly Option<bool> finalData = RunOptionGroup.FinalData();
    private readonly Option<string> output = CommonOptions.Out("The file to write.", "FILE.csv");
    private readonly TextOptionGroup text = new();

    public FeaturesCommand()
        : base("features", "Write the table that a boosted model trains on.")
    {
        AddAll([.. data.All, date, model, finalData, output, .. text.All]);
    }

    public override IReadOnlyList<string> Examples =>
        ["flusion features --date 2024-01-06 --config paper --model gbq --out features.csv"];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var run = new ForecastRun(
            data.Read(arguments, context) with
            {
                Models = arguments.GetValue(model) is { } name ? [name] : [],
                FinalData = arguments.GetValue(finalData),
                Text = text.Read(arguments),
            }
        );
        var path = arguments.GetRequiredValue(output);
        TableWriter.WriteCsv(
            path,
            TrainingTableExport.Of(run, run.RoundOf(arguments.GetValue(date)), run.Models[0].Model)
        );
        context.Wrote(path);
        return ExitCode.Done;
    }
}
