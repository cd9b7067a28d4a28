using Flusion.Hubs.Rules;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Scoring;
using Flusion.Pipeline.Targets;

namespace Flusion.Pipeline.Forecasting;

/// <summary>What a backtest is scored against, and on which places and horizons.</summary>
/// <param name="Truth">The observations.</param>
/// <param name="Filter">Without horizons, it stands for all weeks after the cut-off.</param>
internal sealed record BacktestScoring(TruthSource Truth, ForecastFilter Filter)
{
    /// <summary>The main target's horizons whose weeks lie after the cut-off.</summary>
    public static IReadOnlyList<int> HorizonsAhead(ForecastRun run)
    {
        var options = run.Configuration.Options;
        var target = (WeeklyTarget)options.Targets[run.MainTarget];
        return [.. target.Horizons.Where(horizon => horizon > -options.Hub.CutoffWeeks)];
    }

    /// <summary>
    /// The forms in which to read the main target back: its samples only where a hub takes nothing else.
    /// </summary>
    public static IReadOnlyList<OutputType> WeeklyForms(ForecastRun run, IEnumerable<Round> rounds) =>
        rounds.Any(round => run.Hub?.RoundOf(round)?.TakesOnlySamples(run.MainTarget) == true)
            ? [OutputType.Quantile, OutputType.Sample]
            : [OutputType.Quantile];

    /// <summary>Checks the truth, the chosen places and the hub's table of places, before any fitting.</summary>
    public void Check(ForecastRun run)
    {
        Truth.RequireExists();
        _ = run.Hub?.Populations;
        var checks = new ScoringChecks(run.Data, run.MainSignal, run.MainTarget);
        checks.RequirePlaces(Filter);
        checks.RequireTruth(Truth with { Configuration = run.Configuration.Options }, run.Text);
    }

    /// <summary>Reads the main target back from the files, so that the scores are those of what was written.</summary>
    public ScoredHub Load(ForecastRun run, IEnumerable<BacktestEntry> entries, string? baseline)
    {
        var options = run.Configuration.Options;
        var written = entries.Where(entry => entry.Path is not null).ToList();
        var filesNameTargets =
            options.Hub.Layout == SubmissionLayout.Hubverse
            || options.Hub.TargetColumn
            || written.Exists(entry => InflucastRules.RequiresTargetColumn(entry.Round.HubDate));
        var filter = Filter with
        {
            Target = filesNameTargets ? run.MainTarget : null,
            OutputTypes = WeeklyForms(run, written.Select(entry => entry.Round)),
            Horizons = Filter.Horizons.Count > 0 ? Filter.Horizons : HorizonsAhead(run),
        };
        var baselineId = written.Find(entry => entry.Model.Model == baseline)?.Model.Id;
        var files = run.OpenWritten(written.Select(entry => entry.Path).OfType<string>());
        files = files with { Geography = run.Data.Geography, HasOwnPlaces = true };
        var truth = Truth with { Configuration = options };
        return ScoredHub.Load(files, truth, filter, baselineId, run.Workers, run.Options.Log);
    }
}
