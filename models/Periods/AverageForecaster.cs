namespace Flusion.Models.Periods;

/// <summary>
/// Averages a model's quantiles with a second opinion's, on the fourth-root scale. A place that only one of the two
/// can forecast gets that one's forecast. Warnings and attachments are the model's.
/// </summary>
internal sealed class AverageForecaster(IForecaster model, IForecaster secondOpinion) : IForecaster
{
    public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context)
    {
        var result = model.Forecast(snapshot, request, context);
        var own = result.Forecasts.ToDictionary(forecast => forecast.Task);
        var seconds = secondOpinion.Forecast(snapshot, request, context).Forecasts;
        var withSecond = seconds.Select(forecast => forecast.Task.Location).ToHashSet();
        var forecasts = result.Forecasts.Where(forecast => !withSecond.Contains(forecast.Task.Location)).ToList();
        foreach (var second in seconds)
        {
            forecasts.Add(own.TryGetValue(second.Task, out var first) ? Average(first, second) : second);
        }

        return result with
        {
            Forecasts = forecasts,
            Reasons = result.Reasons.Where(place => !withSecond.Contains(place.Key)).ToDictionary(),
        };
    }

    private static Forecast Average(Forecast first, Forecast second)
    {
        var values = first.Prediction.Values.Zip(second.Prediction.Values, MeanOfRoots);
        return first with { Prediction = first.Prediction.WithValues([.. values]) };
    }

    private static double MeanOfRoots(double first, double second) => Math.Pow((Root(first) + Root(second)) / 2, 4);

    private static double Root(double value) => Math.Pow(Math.Max(0, value), 0.25);
}
