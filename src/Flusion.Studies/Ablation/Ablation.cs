using Flusion.Evaluation;
using Flusion.IO.Output;
using Flusion.IO.Runs;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Scoring;

namespace Flusion.Studies.Ablations;

/// <summary>One backtest of all models in some experiments, and each experiment's comparison on both scales.</summary>
/// <param name="Hub">The forecasts and their truth.</param>
/// <param name="Rows">By scale, then by experiment.</param>
/// <param name="Path">The table that was written.</param>
/// <param name="Entries">What became of each model in each round.</param>
internal sealed record Ablation(
    ScoredHub Hub,
    IReadOnlyList<AblationRow> Rows,
    string Path,
    IReadOnlyList<BacktestEntry> Entries
)
{
    public const string FileName = "ablation.csv";

    /// <param name="run">
    /// Its models, if the user named any, form an experiment of their own, with the first as the reference.
    /// </param>
    /// <param name="asked">The experiments to run; all if neither they nor models are named.</param>
    /// <param name="rounds">The rounds.</param>
    /// <param name="scoring">The truth and the tasks.</param>
    /// <param name="folder">Where forecasts and results go.</param>
    public static Ablation Run(
        ForecastRun run,
        IReadOnlyList<string> asked,
        IReadOnlyList<Round> rounds,
        BacktestScoring scoring,
        RunFolder folder
    )
    {
        var experiments = Choose(run, asked);
        scoring.Check(run);
        var models = experiments.SelectMany(each => each.Value.AllModels).Distinct().Select(run.NameOf);
        var entries = new Backtest(run, [.. models], folder).Run(rounds);
        var hub = scoring.Load(run, entries, experiments[0].Value.Baseline);

        var rows = new List<AblationRow>();
        foreach (var scale in Enum.GetValues<ScoreScale>())
        {
            var scores = hub.Score(scale, run.Workers).Scores.ToLookup(score => score.ModelId);
            var seed = new Seed((ulong)run.Configuration.Options.Seed);
            foreach (var (name, experiment) in experiments)
            {
                rows.AddRange(
                    ExperimentComparison.Rows(name, experiment, model => scores[run.NameOf(model).Id], scale, seed)
                );
            }
        }

        if (rows.Count == 0)
        {
            throw new InputException(
                new SourceLine(scoring.Truth.Path),
                "it observes no task that all models forecast.",
                "Give the observations of these rounds' target weeks."
            );
        }

        foreach (var empty in experiments.Select(each => each.Key).Except(rows.Select(row => row.Experiment)))
        {
            run.Options.Log.Warn($"The experiment {empty} is left out: its models share no observed task.");
        }

        var path = folder.PathTo(FileName);
        TableWriter.WriteCsv(path, AblationRow.ToTable(rows));
        return new Ablation(hub, rows, path, entries);
    }

    private static List<KeyValuePair<string, ExperimentOptions>> Choose(ForecastRun run, IReadOnlyList<string> asked)
    {
        var options = run.Configuration.Options;
        var defined = options.Experiments;
        if (asked.FirstOrDefault(name => !defined.ContainsKey(name)) is { } unknown)
        {
            throw NameReferences.Undefined(
                ConfigurationLayers.Typed("--experiment", unknown),
                "experiments",
                defined.Keys
            );
        }

        var chosen = defined
            .Where(each => asked.Contains(each.Key) || (asked.Count == 0 && run.Options.Models.Count == 0))
            .ToList();
        if (run.Options.Models is [var reference, ..])
        {
            var baseline = options.Models.ContainsKey(PipelineOptions.UsualBaseline)
                ? PipelineOptions.UsualBaseline
                : null;
            var ofModels = new ExperimentOptions
            {
                Reference = reference,
                Models = run.Options.Models,
                Baseline = baseline,
            };
            chosen.Add(new("models", ofModels));
        }

        if (chosen.Count == 0)
        {
            throw new InputException(
                $"The configuration {run.Options.Config} has no experiments.",
                "Add some under \"experiments\", or name the models to compare with --model."
            );
        }

        return chosen;
    }
}
