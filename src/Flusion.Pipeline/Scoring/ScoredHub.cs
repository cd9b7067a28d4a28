using System.Text.RegularExpressions;
using Flusion.Evaluation;
using Flusion.Hubs;
using Flusion.IO.Tables;

namespace Flusion.Pipeline.Scoring;

/// <summary>A hub's forecasts together with their truth, ready to be scored.</summary>
/// <param name="Forecasts">Those of the models that submitted enough, observed yet or not.</param>
/// <param name="Truth">The observations, with the seasonal targets that follow from them.</param>
/// <param name="Baseline">The model that relative scores are scaled by, if any.</param>
internal sealed partial record ScoredHub(HubForecasts Forecasts, Truth Truth, string? Baseline)
{
    public static ScoredHub Load(
        HubFiles hub,
        string truthPath,
        ForecastFilter filter,
        string? baseline,
        Workers workers,
        IRunLog log
    ) => Load(hub, new TruthSource(truthPath), filter, baseline, workers, log);

    /// <summary>
    /// The baseline is kept whatever the filter says about other models. Only observed tasks count towards the share
    /// submitted.
    /// </summary>
    /// <exception cref="InputException">There is nothing to read, or no such baseline.</exception>
    public static ScoredHub Load(
        HubFiles hub,
        TruthSource source,
        ForecastFilter filter,
        string? baseline,
        Workers workers,
        IRunLog log
    )
    {
        source.RequireExists();
        hub = hub.WithPlacesFrom(source.FoldersAround());
        var models = filter.Models.Count > 0 && baseline is not null ? [.. filter.Models, baseline] : filter.Models;
        var forecasts = HubReader.Read(hub, filter with { Models = models, MinSubmitted = 0 }, workers, log);
        var ids = forecasts.Models.Select(model => model.ModelId).ToList();
        RequireBaseline(baseline, ids);
        var truth = source.Read(TruthContext.Of(forecasts), log);
        RequireOneQuantity(truth, forecasts, source.Path);
        truth = SeasonalOutcomes.AddTo(truth, forecasts, filter.Target, source.Thresholds, log);
        if (RateChangeOutcomes.Of(truth, forecasts, filter.Target, source.Configuration) is { Count: > 0 } changes)
        {
            truth = truth.With(changes);
            if (!hub.HasOwnPlaces)
            {
                log.Warn(
                    "Neither the forecasts nor the truth have a locations.csv beside them, "
                        + "so rate changes are judged with rounded populations of 2024."
                );
            }
        }

        var complete =
            filter.MinSubmitted > 0
                ? filter.WithEnoughTasks(forecasts.Models, IsScorable(forecasts, truth))
                : forecasts.Models;
        var kept = forecasts.Models.Where(model => model.ModelId == baseline || complete.Contains(model)).ToList();
        if (kept.Count < ids.Count)
        {
            log.Note(
                $"Left out for too few forecasts: {Wording.List(ids.Except(kept.Select(model => model.ModelId)), 20)}."
            );
        }

        if (kept.Count == 0)
        {
            throw new InputException(
                $"No model has a share of {filter.MinSubmitted.Text("0.###")} of the tasks.",
                "Lower --min-submitted."
            );
        }

        return new ScoredHub(forecasts with { Models = kept }, truth, baseline);
    }

    /// <summary>Forecasts and observations that have been read already.</summary>
    public static ScoredHub Of(HubForecasts forecasts, Truth truth, string truthName, string? baseline)
    {
        RequireBaseline(baseline, [.. forecasts.Models.Select(model => model.ModelId)]);
        RequireOneQuantity(truth, forecasts, truthName);
        return new ScoredHub(forecasts, truth, baseline);
    }

    public ScoreSet Score(ScoreScale scale = ScoreScale.Natural, Workers? workers = null) =>
        new Scorer { Scale = scale, CategoryOrders = Forecasts.CategoryOrders }.Score(Forecasts.Models, Truth, workers);

    // A number is observed for the week of every task, but it does not answer those that ask for a named category.
    private static Func<ForecastTask, bool> IsScorable(HubForecasts forecasts, Truth truth)
    {
        var answered = forecasts.Forecasts.Where(forecast =>
            forecast.Prediction is not CategoryPrediction { Type: OutputType.Pmf } pmf
            || (truth.Find(forecast.Task) is { } outcome && new BinScoring().ObservedBins(pmf, outcome).Count > 0)
        );
        var targets = answered.Select(forecast => forecast.Task.Target).ToHashSet();
        return task => targets.Contains(task.Target) && truth.Find(task) is not null;
    }

    private static void RequireBaseline(string? baseline, List<string> ids)
    {
        if (baseline is not null && !ids.Contains(baseline))
        {
            throw new InputException(
                $"The baseline \"{baseline}\" has no forecast among those chosen.",
                $"Name one of the models, such as \"{Wording.Nearest(baseline, ids)}\", and do not exclude it."
            );
        }
    }

    /// <summary>
    /// A truth without a target column answers one quantity, so the forecasts must leave no doubt about which.
    /// </summary>
    private static void RequireOneQuantity(Truth truth, HubForecasts forecasts, string path)
    {
        var unnamed = truth.Outcomes.Keys.Any(key => key.Target is null);
        var targets = forecasts
            .Forecasts.Where(forecast =>
                unnamed && forecast is { Task.TargetEndDate: not null, Prediction.Type: not OutputType.Pmf }
            )
            .Select(forecast => forecast.Task.Target)
            .Distinct()
            .Order(StringComparer.Ordinal)
            .ToList();
        if (targets.DistinctBy(target => LeadingHorizon().Replace(target, "")).Count() > 1)
        {
            throw new InputException(
                new SourceLine(path),
                "it does not say which target it observes, "
                    + $"and the forecasts have {Wording.List(targets.Select(target => $"\"{target}\""))}.",
                "Choose one with --target."
            );
        }
    }

    [GeneratedRegex("^[0-9]+ ")]
    private static partial Regex LeadingHorizon();
}
