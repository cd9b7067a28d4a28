using System.CommandLine;
using Flusion.Cli.Options;
using Flusion.Cli.Terminal;
using Flusion.IO.Outbreaks;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Reporting;
using Flusion.Studies.Lab;

namespace Flusion.Cli.Commands;

internal sealed class LabCommand : CliCommand
{
    private static readonly LabOptions Usual = new("");

    private readonly Argument<string> outbreaks = new("OUTBREAKS")
    {
        Description = "A table of outbreaks as \"flusion simulate\" writes it, or of one real series.",
    };
    private readonly Option<string[]> models = CommonOptions.List(
        "--models",
        "Models and ensembles to run, or the groups study and ensembles; all if left out.",
        "NAME"
    );
    private readonly Option<bool> published = new("--published")
    {
        Description = "Fit as the study's authors did, defects included, to compare with their forecasts.",
    };
    private readonly Option<string> train = CommonOptions.Path(
        "--train",
        "Outbreaks to train GBQ and the ensembles on; half of OUTBREAKS if left out.",
        "FILE"
    );
    private readonly Option<int> population = CommonOptions.Whole(
        "--population",
        "The residents behind each outbreak.",
        10,
        Usual.Population
    );
    private readonly Option<int> trainPopulation = CommonOptions.Whole(
        "--train-population",
        "The same for the outbreaks of --train.",
        10,
        Usual.TrainingPopulation
    );
    private readonly Option<int> every = CommonOptions.Whole(
        "--every",
        "The days between origins.",
        1,
        Usual.OriginDays
    );
    private readonly Option<string[]> horizons = CommonOptions.List(
        "--horizons",
        "The days ahead to forecast; 7,14 if left out.",
        "DAYS"
    );
    private readonly Option<int> minPatients = CommonOptions.Whole(
        "--min-patients",
        "Origins with fewer patients are not ranked.",
        0,
        Usual.MinPatients
    );
    private readonly Option<string[]> thin = CommonOptions.List(
        "--thin",
        "Rerun var and seir_mob with covariates this many days apart; 6,11,...,31 if left out, 1 to skip.",
        "DAYS"
    );
    private readonly Option<string> generation = new("--generation-days")
    {
        Description = "The mean generation time, for estimating R_eff; 4 if left out.",
        HelpName = "DAYS",
    };
    private readonly Option<int?> seed = StudyOptions.SeedOverride(
        "Decides the split and the models' random draws; the configuration's if left out."
    );
    private readonly Option<string> config = new("--config")
    {
        Description = "A configuration file or a preset, any of whose models can compete.",
        HelpName = "FILE|PRESET",
        DefaultValueFactory = _ => LabOptions.Preset,
    };
    private readonly Option<int> threads = CommonOptions.Threads();
    private readonly Option<TableFormat> format = CommonOptions.Format();
    private readonly Option<string> output = CommonOptions.Out(
        "The folder for scores and report. A second run reuses the forecasts in it."
    );
    private readonly TextOptionGroup text = new();
    private readonly ExecutorOptionGroup executors = new();

    public LabCommand()
        : base("lab", "Compare models and ensembles over many outbreaks, or on one real series.")
    {
        AddAll([
            outbreaks,
            output,
            config,
            models,
            published,
            train,
            population,
            trainPopulation,
            every,
            horizons,
            minPatients,
            thin,
            generation,
            seed,
        ]);
        AddAll([threads, format, .. text.All, .. executors.All]);
    }

    public override IReadOnlyList<string> Examples =>
        [
            "flusion lab out/outbreaks/outbreaks.csv.gz --out out/lab",
            "flusion lab out/outbreaks/outbreaks.csv.gz --models var,arima,flusion,EnsMedian --out out/lab",
            "flusion lab sweden-2020.csv --population 10300000 --train out/outbreaks/outbreaks.csv.gz --out out/sweden",
        ];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var configuration = PipelineConfiguration.Load(arguments.GetRequiredValue(config));
        var options = ReadOptions(arguments, configuration);
        var executor = executors.Read(arguments, threads, context);
        using var folder = executor.Open(arguments.GetRequiredValue(output));
        var workers = new Workers(arguments.GetValue(threads), context.Cancellation);
        var design = LabDesign.Read(options, new LabLineup(configuration), context.Log);
        var results = new LabRun(design, folder, workers, context.Log) { Executor = executor }.Run();
        context.Out.Print(results.Summary(), arguments.GetValue(format));
        context.Log.Note($"Wrote {folder.PathTo("scores.csv")} and {folder.PathTo(ReportFile.Name)}.");
        return ExitCode.Done;
    }

    /// <summary>A list of numbers of days, in rising order; null if it was left out.</summary>
    private static List<int>? ReadDays(ParseResult arguments, Option<string[]> option)
    {
        var items = arguments.GetValue(option) ?? [];
        var days = items.Select(item =>
            (int)NumberArgument.Parse(item, option.Name, 1, OutbreakFile.MostDays, whole: true)
        );
        return items.Length == 0 ? null : [.. days.Distinct().Order()];
    }

    private LabOptions ReadOptions(ParseResult arguments, PipelineConfiguration configuration) =>
        new(arguments.GetRequiredValue(outbreaks))
        {
            Training = arguments.GetValue(train),
            Models = arguments.GetValue(models) ?? [],
            Published = arguments.GetValue(published),
            Population = arguments.GetValue(population),
            TrainingPopulation = arguments.GetValue(trainPopulation),
            OriginDays = arguments.GetValue(every),
            Horizons = ReadDays(arguments, horizons) ?? Usual.Horizons,
            MinPatients = arguments.GetValue(minPatients),
            Thinning = ReadDays(arguments, thin) ?? Usual.Thinning,
            GenerationDays = arguments.GetValue(generation) is { } days
                ? NumberArgument.Parse(days, generation.Name, 1, 100)
                : Usual.GenerationDays,
            Seed = arguments.GetValue(seed) ?? configuration.Options.Seed,
            Text = text.Read(arguments),
        };
}
