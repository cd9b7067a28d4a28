using System.CommandLine;
using System.CommandLine.Parsing;
using Flusion.Cli.Options;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Forecasting;
using Flusion.Training;

namespace Flusion.Cli.Commands;

internal sealed class TrainCommand : CliCommand
{
    private static readonly TrainingPlan Usual = new();

    private readonly Argument<string?> tables = new("TABLES")
    {
        Description = "A folder of tables to learn from. With it, a data folder is read only if --data is given.",
        Arity = ArgumentArity.ZeroOrOne,
    };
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
        : base("train", "Train the networks of a pretrained model on your own tables or signals.")
    {
        Arguments.Add(tables);
        AddAll([.. data.All, through, examples, networks, seed, threads, output, .. text.All]);
    }

    public override IReadOnlyList<string> Examples =>
        [
            "flusion train my-tables --out my.weights",
            "flusion train --data data-raw --through 2024-07-27 --out my.weights",
        ];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var options = data.Read(arguments, context) with
        {
            Overrides = new ConfigurationOverrides { Seed = arguments.GetValue(seed) },
            Threads = arguments.GetValue(threads),
            Text = text.Read(arguments),
        };
        var folder = arguments.GetValue(tables);
        var run =
            folder is null || arguments.GetResult("--data") is OptionResult { Implicit: false }
                ? new ForecastRun(options)
                : null;
        var configuration = run?.Configuration
            ?? PipelineConfiguration.Load(options.Config ?? "default", options.Overrides);
        DateOnly? lastDay = arguments.GetValue(through) is { } date
            ? configuration.Calendar.ParseDate(date, "--through")
            : null;

        List<RealSource> sources = run is null ? [] : [.. TrainingRun.SignalsOf(run, lastDay)];
        if (folder is not null)
        {
            sources.AddRange(TrainingTables.Read(folder, lastDay, options.Text, context.Log));
        }

        var plan = Usual with { Examples = arguments.GetValue(examples), Networks = arguments.GetValue(networks) };
        var path = arguments.GetRequiredValue(output);
        var workers = new Workers(options.Threads, context.Cancellation);
        TrainingRun.Write(sources, plan, configuration.Options.Seed, workers, context.Log, path);
        context.Wrote(path);
        return ExitCode.Done;
    }
}
