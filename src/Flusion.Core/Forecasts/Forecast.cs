namespace Flusion.Core;

/// <summary>One prediction for one task.</summary>
/// <param name="Task">The question.</param>
/// <param name="Prediction">The answer.</param>
public sealed record Forecast(ForecastTask Task, Prediction Prediction)
{
    /// <summary>By task, and then by output type.</summary>
    internal static IComparer<Forecast> Order { get; } =
        Comparer<Forecast>.Create(
            (left, right) =>
            {
                var byTask = ForecastTask.Order.Compare(left.Task, right.Task);
                return byTask != 0 ? byTask : left.Prediction.Type - right.Prediction.Type;
            }
        );

    /// <summary>Sorts forecasts, which mostly are in order already.</summary>
    internal static IReadOnlyList<Forecast> InOrder(IReadOnlyList<Forecast> forecasts) =>
        forecasts.Zip(forecasts.Skip(1), Order.Compare).All(order => order <= 0)
            ? forecasts
            : [.. forecasts.Order(Order)];
}

/// <summary>The forecasts of one model, for one round or many.</summary>
/// <param name="ModelId">The hub's name for the model: <c>team-model</c>.</param>
/// <param name="Forecasts">At most one for each task and output type.</param>
internal sealed record ModelForecasts(string ModelId, IReadOnlyList<Forecast> Forecasts);
