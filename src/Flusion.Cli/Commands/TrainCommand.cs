using System.CommandLine;
using Flusion.Cli.Options;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Forecasting;
using Flusion.Training;

namespace Flusion.Cli.Commands;

internal sealed class TrainCommand : CliCommand
{
    private static readonly TrainingPlan Usual = new();

    private readonly DataOptionGroup data = new();
    private readonly Option<string> through = RunOptionGroup.RoundName(
        "--through",
        "The newest week to learn from",
        required: false
    );
    private readonly Option<int> examples = CommonOptions.Whole(
        "--examples",
        "How many examples to make from the data and from simulations.",
        NetworkTraining.BatchRows,
        (int)Usual.Examples
    );
    private readonly Option<int> networks = CommonOptions.Whole(
        "--networks",
        "How many networks to average.",
        1,
        Usual.Networks
    );
    private readonly Option<int?> seed = CommonOptions.Whole("--seed", "The seed of every random draw.", 0);
    private readonly Option<int> threads = CommonOptions.Threads();
    private readonly Option<string> output = CommonOptions.Out("The file of weights to write.", "FILE");
    private readonly TextOptionGroup text = new();

    public TrainCommand()
        : base("train", "Train the networks of a pretrained model on your own signals.")
    {
        AddAll([.. data.All, through, examples, networks, seed, threads, output, .. text.All]);
    }

    public override IReadOnlyList<string> Examples =>
        ["flusion train --config pretraining --data training-data --through 2023-07-29 --out pretrained.weights"];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var run = new ForecastRun(
            data.Read(arguments, context) with
            {
                Overrides = new ConfigurationOverrides { Seed = arguments.GetValue(seed) },
                Threads = arguments.GetValue(threads),
                Text = text.Read(arguments),
            }
        );
        var lastDay = arguments.GetValue(through) is { } date
            ? run.Configuration.Calendar.ParseDate(date, "--through")
            : (DateOnly?)null;
        var plan = Usual with { Examples = arguments.GetValue(examples), Networks = arguments.GetValue(networks) };
        var path = arguments.GetRequiredValue(output);
        TrainingRun.Write(run, lastDay, plan, path);
        context.Wrote(path);
        return ExitCode.Done;
    }
}
