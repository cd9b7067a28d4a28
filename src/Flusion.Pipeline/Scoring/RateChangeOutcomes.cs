using Flusion.Hubs;
using Flusion.Models.Targets;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Targets;

namespace Flusion.Pipeline.Scoring;

/// <summary>
/// Finds the category of a rate change in weekly counts, by the rule that the default configuration forecasts with.
/// </summary>
internal static class RateChangeOutcomes
{
    /// <summary>Adds nothing unless the user chose such a target and the truth lacks its categories.</summary>
    public static Truth AddTo(Truth truth, HubForecasts hub, string? chosenTarget)
    {
        if (
            chosenTarget is null
            || !hub.Forecasts.Any(forecast => forecast.Prediction.Type == OutputType.Pmf)
            || truth.Outcomes.Keys.Any(key => key.Target == chosenTarget)
        )
        {
            return truth;
        }

        var targets = PipelineConfiguration.Load().Options.Targets;
        if (targets.GetValueOrDefault(chosenTarget) is not RateChangeTarget rule)
        {
            return truth;
        }

        var counted = targets.First(target => target.Value is WeeklyTarget && target.Value.Signal == rule.Signal).Key;
        return truth.With(
            from task in hub.Forecasts.Select(forecast => forecast.Task).Distinct()
            where task is { Horizon: not null, TargetEndDate: not null }
            let season = hub.Layout.Calendar.Weeks.SeasonOf(task.ReferenceDate)
            let limits = rule.ChangeAt(
                season,
                hub.Geography[task.Location].Population,
                task.Horizon.GetValueOrDefault()
            )
            let change = CountOn(task.TargetEndDate, task) - CountOn(task.ReferenceDate.AddDays(-7), task)
            where limits is not null && !double.IsNaN(change)
            select KeyValuePair.Create(
                TruthKey.Of(task),
                Outcome.Of(RateChange.Categories[limits.Value.CategoryOf(change)])
            )
        );

        double CountOn(DateOnly? week, ForecastTask task) =>
            truth.ValueOf(task with { Target = counted, Horizon = null, TargetEndDate = week });
    }
}
