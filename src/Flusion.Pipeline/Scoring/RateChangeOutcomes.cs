using Flusion.Hubs;
using Flusion.Models.Targets;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Targets;

namespace Flusion.Pipeline.Scoring;

/// <summary>Finds the category of a rate change in weekly counts, by the rule that it is forecast with.</summary>
internal static class RateChangeOutcomes
{
    /// <summary>None unless the user chose such a target and the truth lacks its categories.</summary>
    /// <param name="truth">The weekly counts.</param>
    /// <param name="hub">The forecasts, with the populations of their places.</param>
    /// <param name="chosenTarget">The target to be scored.</param>
    /// <param name="configuration">Has the thresholds; the default preset's are taken if it is null.</param>
    public static Dictionary<TruthKey, Outcome> Of(
        Truth truth,
        HubForecasts hub,
        string? chosenTarget,
        PipelineOptions? configuration
    )
    {
        var hasCategories = hub.Forecasts.Any(forecast => forecast.Prediction.Type == OutputType.Pmf);
        if (chosenTarget is null || !hasCategories || truth.Outcomes.Keys.Any(key => key.Target == chosenTarget))
        {
            return [];
        }

        var targets = (configuration ?? PipelineConfiguration.Load().Options).Targets;
        if (targets.GetValueOrDefault(chosenTarget) is not RateChangeTarget rule)
        {
            return [];
        }

        var counted = targets
            .FirstOrDefault(target => target.Value is WeeklyTarget && target.Value.Signal == rule.Signal)
            .Key
            ?? "";
        double CountOn(DateOnly week, ForecastTask task) =>
            truth.ValueOf(task with { Target = counted, Horizon = null, TargetEndDate = week });

        var outcomes = new Dictionary<TruthKey, Outcome>();
        foreach (var task in hub.Forecasts.Select(forecast => forecast.Task))
        {
            if (task is not { Horizon: { } horizon, TargetEndDate: { } week })
            {
                continue;
            }

            var season = hub.Layout.Calendar.Weeks.SeasonOf(task.ReferenceDate);
            var limits = rule.ChangeAt(season, hub.Geography[task.Location].Population, horizon);
            var change = CountOn(week, task) - CountOn(task.ReferenceDate.AddDays(-7), task);
            if (limits is not null && !double.IsNaN(change))
            {
                outcomes[TruthKey.Of(task)] = Outcome.Of(RateChange.Categories[limits.Value.CategoryOf(change)]);
            }
        }

        return outcomes;
    }
}
