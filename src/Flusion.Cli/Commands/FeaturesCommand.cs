using System.CommandLine;
using Flusion.IO.Output;
using Flusion.Pipeline.Forecasting;

namespace Flusion.Cli.Commands;

internal sealed class FeaturesCommand : CliCommand
{
    private readonly Option<string> data = CommonOptions.Data();
    private readonly Option<string> date = RunOptionGroup.RoundName("--date", "The reference date", required: true);
    private readonly Option<string> config = RunOptionGroup.Config();
    private readonly Option<string?> model = new("--model") { Description = "A boosted model, or an ensemble, which stands for its first.", HelpName = "NAME" };
    private readonly Option<bool> finalData = RunOptionGroup.FinalData();
    private readonly Option<string> output = CommonOptions.Out("The file to write.", "FILE.csv");
    private readonly TextFlags text = new();

    public FeaturesCommand()
        : base("features", "Write the table that a boosted model trains on.")
    {
        foreach (var option in new Option[] { data, date, config, model, finalData, output })
        {
            Add(option);
        }

        text.AddTo(this);
    }

    public override IReadOnlyList<string> Examples => ["flusion features --date 2024-01-06 --config paper --model gbq --out features.csv"];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var run = new ForecastRun(new RunOptions
        {
            Data = arguments.GetRequiredValue(data),
            Config = arguments.GetRequiredValue(config),
            Models = arguments.GetValue(model) is { } name ? [name] : [],
            FinalData = arguments.GetValue(finalData),
            Text = text.Read(arguments),
            Log = context.Log,
            Cancellation = context.Cancellation,
        });
        var path = arguments.GetRequiredValue(output);
        TableWriter.WriteCsv(path, TrainingTableExport.Of(run, run.RoundOf(arguments.GetValue(date)), run.Models[0].Model));
        context.Out.WriteLine($"Wrote {path}");
        return ExitCode.Done;
    }
}
