namespace Flusion.Core;

/// <summary>The question that a forecast answers.</summary>
/// <param name="ReferenceDate">The round.</param>
/// <param name="Target">The hub's name for the quantity.</param>
/// <param name="Location">The place.</param>
/// <param name="Horizon">Steps after the reference date; null for a target about a whole season.</param>
/// <param name="TargetEndDate">The last day of the step forecast; null for a target about a whole season.</param>
public readonly record struct ForecastTask(DateOnly ReferenceDate, string Target, LocationCode Location, int? Horizon, DateOnly? TargetEndDate)
{
    /// <summary>A hub's further task ids, such as an age group; null in most hubs.</summary>
    internal OtherTaskIds? OtherIds { get; init; }

    /// <summary>The order of tasks in every table and file.</summary>
    internal static IComparer<ForecastTask> Order { get; } = Comparer<ForecastTask>.Create((left, right) =>
    {
        var order = left.ReferenceDate.CompareTo(right.ReferenceDate);
        order = order != 0 ? order : string.CompareOrdinal(left.Target, right.Target);
        order = order != 0 ? order : LocationCode.Order.Compare(left.Location, right.Location);
        order = order != 0 ? order : Nullable.Compare(left.Horizon, right.Horizon);
        order = order != 0 ? order : Nullable.Compare(left.TargetEndDate, right.TargetEndDate);
        return order != 0 ? order : string.CompareOrdinal(left.OtherIds?.ToString(), right.OtherIds?.ToString());
    });
}

/// <summary>One prediction for one task.</summary>
/// <param name="Task">The question.</param>
/// <param name="Prediction">The answer.</param>
public sealed record Forecast(ForecastTask Task, Prediction Prediction)
{
    /// <summary>By task, and then by output type.</summary>
    internal static IComparer<Forecast> Order { get; } = Comparer<Forecast>.Create((left, right) =>
        ForecastTask.Order.Compare(left.Task, right.Task) is not 0 and var order ? order : left.Prediction.Type - right.Prediction.Type);

    /// <summary>Sorts forecasts, which mostly are in order already.</summary>
    internal static IReadOnlyList<Forecast> InOrder(IReadOnlyList<Forecast> forecasts) =>
        forecasts.Zip(forecasts.Skip(1), Order.Compare).All(order => order <= 0) ? forecasts : [.. forecasts.Order(Order)];
}

/// <summary>The forecasts of one model, for one round or many.</summary>
/// <param name="ModelId">The hub's name for the model: <c>team-model</c>.</param>
/// <param name="Forecasts">At most one for each task and output type.</param>
internal sealed record ModelForecasts(string ModelId, IReadOnlyList<Forecast> Forecasts);
