using System.CommandLine;
using Flusion.Cli.Options;
using Flusion.Cli.Terminal;
using Flusion.Evaluation;
using Flusion.Hubs;
using Flusion.Models.Ensembles;
using Flusion.Pipeline.Ensembles;
using Flusion.Pipeline.Scoring;

namespace Flusion.Cli.Commands;

internal sealed class EnsembleCommand : CliCommand
{
    private static readonly SkillWeights UsualRule = new();

    private readonly Argument<string[]> hubs = FilterOptionGroup.Hubs();
    private readonly Option<CombineMethod> method = Choices.Option<CombineMethod>(
        "--method",
        "How to combine. Samples are always pooled."
    );
    private readonly Option<string> name = new("--name")
    {
        Description = "The ensemble's id: team-model, or a model alone.",
        HelpName = "NAME",
        Required = true,
    };
    private readonly Option<string> output = CommonOptions.Out(
        "The folder for the ensemble, written in the hub's layout. It may be the hub."
    );
    private readonly Option<string> weights = CommonOptions.Path(
        "--weights",
        "A table of model_id and weight, perhaps with task ids.",
        "FILE"
    );
    private readonly Option<string> truth = new("--learn-weights", "--truth")
    {
        Description = "Learn weights from earlier rounds and these observations.",
        HelpName = "FILE",
        Validators = { CommonOptions.RefuseEmpty },
    };

    private readonly Option<int?> window = CommonOptions.Whole(
        "--window",
        $"How many rounds to learn from; {UsualRule.Window} if left out.",
        least: 1
    );
    private readonly Option<int?> sharpness = CommonOptions.Whole(
        "--sharpness",
        $"A weight is relative skill to minus this power; {UsualRule.Sharpness} if left out.",
        least: 0
    );
    private readonly Option<ScoreScale> scale = StudyOptions.Scale("the scores to learn from");
    private readonly Option<int> minMembers = CommonOptions.Whole(
        "--min-members",
        "Leave out tasks that fewer members have.",
        least: 1,
        fallback: 1
    );
    private readonly Option<TailFamily> tails = Choices.Option<TailFamily>(
        "--tails",
        "How a linear pool continues each member's quantiles; normal if left out."
    );
    private readonly Option<int?> samples = CommonOptions.Whole(
        "--samples",
        "The sample paths to keep for each place; as many as the hub takes if left out.",
        least: 1
    );
    private readonly Option<string[]> wholeNumbers = CommonOptions.List(
        "--whole-numbers",
        "Round these targets' quantiles down below the median, and up from it.",
        "T"
    );
    private readonly Option<HubFileFormat> fileFormat = Choices.Option<HubFileFormat>(
        "--file-format",
        "The files to write; CSV if left out."
    );
    private readonly Option<int> seed = StudyOptions.Seed("Decides which sample paths are kept.");
    private readonly Option<int> threads = CommonOptions.Threads();
    private readonly Option<TableFormat> format = CommonOptions.Format();
    private readonly FilterOptionGroup filter = new();
    private readonly TextOptionGroup text = new();

    public EnsembleCommand()
        : base("ensemble", "Combine a hub's models into one.")
    {
        method.Required = true;
        AddAll([hubs, method, name, output, weights, truth, window, sharpness, scale, .. filter.All]);
        AddAll([minMembers, tails, samples, wholeNumbers, fileFormat, seed, threads, format, .. text.All]);
    }

    public override IReadOnlyList<string> Examples =>
        [
            "flusion ensemble hub --method median --exclude-models FluSight-baseline --name MyTeam-median --out out",
            "flusion ensemble hub --method linear-pool --weights weights.csv --from 2025-01-11 --to 2025-01-11 "
                + "--name MyTeam-pool --out out",
            "flusion ensemble hub --method median --learn-weights hub/target-data --target \"wk inc flu hosp\" "
                + "--name MyTeam-trained --out out",
        ];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var ensemble = new HubEnsemble(ModelName.Parse(arguments.GetRequiredValue(name)), ReadCombiner(arguments))
        {
            WeightsPath = arguments.GetValue(weights),
            Learning = ReadLearning(arguments),
            WholeNumberTargets = arguments.GetValue(wholeNumbers) ?? [],
            FileFormat = arguments.GetValue(fileFormat),
        };
        var files = HubFiles.Open(arguments.GetRequiredValue(hubs), text.Read(arguments));
        var workers = new Workers(arguments.GetValue(threads), context.Cancellation);
        var rounds = ensemble.Write(
            files,
            filter.Read(arguments, files.Layout),
            arguments.GetRequiredValue(output),
            workers,
            context.Log
        );
        var table = ResultTable.Of(
            rounds,
            ("reference_date", round => round.ReferenceDate),
            ("members", round => round.Members),
            ("forecasts", round => round.Forecasts),
            ("file", round => round.Path)
        );
        context.Out.Print(table, arguments.GetValue(format));
        return ExitCode.Done;
    }

    private Combiner ReadCombiner(ParseResult arguments)
    {
        if (arguments.GetValue(samples) > Combiner.MostSamples)
        {
            throw new InputException($"--samples is above {Combiner.MostSamples}.", "Hubs ask for 100 or so.");
        }

        return new Combiner(arguments.GetValue(method))
        {
            MinMembers = arguments.GetValue(minMembers),
            Tails = arguments.GetValue(tails),
            SampleCount = arguments.GetValue(samples),
            Seed = new Seed((ulong)arguments.GetValue(seed)),
        };
    }

    private WeightLearning? ReadLearning(ParseResult arguments)
    {
        if (arguments.GetValue(truth) is not { } path)
        {
            RefuseLearningOptions(arguments);
            return null;
        }

        if (arguments.GetValue(weights) is not null)
        {
            throw new InputException("--weights and --learn-weights exclude each other.", "Give one of them.");
        }

        var rule = new SkillWeights
        {
            Window = arguments.GetValue(window) ?? UsualRule.Window,
            Sharpness = arguments.GetValue(sharpness) ?? UsualRule.Sharpness,
        };
        return new WeightLearning(new TruthSource(path), rule, arguments.GetValue(scale));
    }

    private void RefuseLearningOptions(ParseResult arguments)
    {
        Option[] options = [window, sharpness, scale];
        if (Array.Find(options, option => arguments.GetResult(option) is not null) is { } given)
        {
            throw new InputException(
                $"{given.Name} has no effect without --learn-weights.",
                "Give the observations to learn from, or leave it out."
            );
        }
    }
}
