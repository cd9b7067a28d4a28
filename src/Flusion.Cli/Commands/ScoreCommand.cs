using System.CommandLine;
using Flusion.Cli.Options;
using Flusion.Cli.Terminal;
using Flusion.Evaluation;
using Flusion.Hubs;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Scoring;

namespace Flusion.Cli.Commands;

internal sealed class ScoreCommand : CliCommand
{
    private const int MostDecimals = 15;

    private readonly Argument<string[]> hubs = FilterOptionGroup.Hubs();
    private readonly Option<string> truth = FilterOptionGroup.Truth();
    private readonly Option<string> baseline = FilterOptionGroup.Baseline();
    private readonly Option<string[]> by = CommonOptions.List(
        "--by",
        "Group by horizon, location, reference_date, target_end_date, season, round, target or another task id.",
        "COLUMN"
    );

    private readonly Option<string[]> scale = CommonOptions.List(
        "--scale",
        "natural (the default), log, or both, each in its own rows.",
        "SCALE"
    );
    private readonly Option<double?> logOffset = new("--log-offset")
    {
        Description = "The log scale is ln(x + offset); 1 if left out.",
        HelpName = "X",
    };
    private readonly Option<ScoreView> show = Choices.Option<ScoreView>(
        "--show",
        "The table to print; the summary if left out."
    );
    private readonly Option<TaskSet> tasks = Choices.Option<TaskSet>(
        "--tasks",
        "Score all tasks, only the baseline's, or only those that every model has."
    );
    private readonly Option<string> metric = new("--metric")
    {
        Description = "What ranks and pairs compare, such as wis or mae.",
        HelpName = "NAME",
    };
    private readonly Option<PairTest> test = Choices.Option<PairTest>(
        "--test",
        "The test of --show pairs; Wilcoxon's if left out."
    );
    private readonly Option<int> seed = CommonOptions.Whole(
        "--seed",
        "The seed of the permutation test.",
        least: 0,
        fallback: 1
    );
    private readonly Option<string> asOf = new("--as-of")
    {
        Description = "Leave out releases of the truth after this date or week.",
        HelpName = "D",
    };
    private readonly Option<string[]> categories = CommonOptions.List(
        "--categories",
        "The order of categories for the RPS, lowest first.",
        "NAME"
    );
    private readonly Option<string> thresholds = CommonOptions.Path(
        "--thresholds",
        "Onset thresholds by place and season.",
        "FILE"
    );
    private readonly Option<string> config = new("--config")
    {
        Description = "Read the truth as this configuration reads its data, and judge rate changes by its thresholds.",
        HelpName = "FILE|PRESET",
    };
    private readonly Option<int?> roundObserved = CommonOptions.Whole(
        "--round-observed",
        "Round an observation to N decimals before finding its bin.",
        least: 0
    );
    private readonly Option<int> threads = CommonOptions.Threads();
    private readonly Option<TableFormat> format = CommonOptions.Format();
    private readonly FilterOptionGroup filter = new();
    private readonly TextOptionGroup text = new();

    public ScoreCommand()
        : base("score", "Score forecasts against what was observed, and compare the models.")
    {
        AddAll([hubs, truth, config, baseline, by, scale, logOffset, format, .. filter.All]);
        AddAll([show, tasks, metric, test, seed, asOf, categories, thresholds, roundObserved, threads, .. text.All]);
    }

    public override IReadOnlyList<string> Examples =>
        [
            "flusion score out/backtest --truth target-hospital-admissions.csv --baseline "
                + "Local-baseline_flat --by horizon",
            "flusion score hub --truth hub/target-data --target \"wk inc flu hosp\" --horizons 0..3 "
                + "--scale log --format csv",
            "flusion score Influcast --truth Influcast --locations IT --from 2023_46 --to 2024_13 --show ranks",
        ];

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        var options = ReadOptions(arguments);
        var workers = new Workers(arguments.GetValue(threads), context.Cancellation);
        var files = HubFiles.Open(arguments.GetRequiredValue(hubs), text.Read(arguments));
        var source = new TruthSource(arguments.GetRequiredValue(truth))
        {
            AsOf = arguments.GetValue(asOf) is { } date ? files.Layout.Calendar.ParseDate(date, asOf.Name) : null,
            Thresholds = arguments.GetValue(thresholds),
            Configuration = arguments.GetValue(config) is { } name ? PipelineConfiguration.Load(name).Options : null,
        };
        var hub = ScoredHub.Load(
            files,
            source,
            filter.Read(arguments, files.Layout),
            arguments.GetValue(baseline),
            workers,
            context.Log
        );
        context.Out.Print(new ScoreRun(hub, options, workers, context.Log).Run(), arguments.GetValue(format));
        return ExitCode.Done;
    }

    private ScoreOptions ReadOptions(ParseResult arguments) =>
        new()
        {
            By = arguments.GetValue(by) ?? [],
            Scales =
            [
                .. (arguments.GetValue(scale) ?? [])
                    .Select(name => Choices.Parse<ScoreScale>(name, scale))
                    .DefaultIfEmpty(),
            ],
            Scorer = ReadScorer(arguments),
            Categories = arguments.GetValue(categories) ?? [],
            Tasks = arguments.GetValue(tasks),
            View = arguments.GetValue(show),
            IsBrief = arguments.GetValue(format) == TableFormat.Table,
            Metric = arguments.GetValue(metric) is { } name
                ? Choices.Parse(name, metric, Metrics.Comparable, Metrics.Column)
                : null,
            Test = arguments.GetValue(test),
            Seed = new Seed((ulong)arguments.GetValue(seed)),
        };

    private Scorer ReadScorer(ParseResult arguments)
    {
        var offset = arguments.GetValue(logOffset) ?? 1;
        if (!double.IsFinite(offset) || offset < 0)
        {
            throw new InputException("--log-offset is not a number from 0 up.", "Use 1 for counts.");
        }

        int? decimals = arguments.GetValue(roundObserved) is { } given ? Math.Min(given, MostDecimals) : null;
        return new Scorer
        {
            LogOffset = offset,
            Bins = new BinScoring { Decimals = decimals },
        };
    }
}
