namespace Flusion.Models.Tests;

internal static class ForecastLookup
{
    public static QuantilePrediction Quantiles(this ForecastResult result, int horizon, string place = "A") =>
        result.Find<QuantilePrediction>(horizon, place);

    public static SamplePrediction Samples(this ForecastResult result, int horizon, string place = "A") =>
        result.Find<SamplePrediction>(horizon, place);

    public static double[] AllValues(this ForecastResult result) =>
        [.. result.Forecasts.SelectMany(forecast => forecast.Prediction.Values)];

    private static T Find<T>(this ForecastResult result, int horizon, string place) =>
        result
            .Forecasts.Where(forecast => forecast.Task.Horizon == horizon && forecast.Task.Location.Value == place)
            .Select(forecast => forecast.Prediction)
            .OfType<T>()
            .Single();
}
