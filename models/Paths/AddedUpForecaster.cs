namespace Flusion.Models.Paths;

/// <summary>Runs a model, and makes a nation's count the sum of its places' paths, if its data are that sum.</summary>
internal sealed class AddedUpForecaster(IForecaster model) : IForecaster
{
    public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context)
    {
        var result = model.Forecast(snapshot, request, context);
        return result with { Forecasts = AddUp(result.Forecasts, snapshot, request.Signal, context) };
    }

    public static IReadOnlyList<Forecast> AddUp(
        IReadOnlyList<Forecast> forecasts,
        Snapshot snapshot,
        string signal,
        FitContext context
    )
    {
        if (forecasts.Count == 0 || !forecasts.All(forecast => forecast.Prediction.Values.All(double.IsFinite)))
        {
            return forecasts;
        }

        var reported = snapshot.Signals[signal];
        var places = forecasts
            .Select(forecast => new SeriesFacts(forecast.Task.Location, Measure.Count))
            .DistinctBy(place => place.Code);
        var drawn = Hierarchy.OfNation(reported, [.. places], snapshot.Geography);
        if (drawn.FirstOrDefault(place => place.Parts.Count > 0) is not { } nation)
        {
            return forecasts;
        }

        var paths = new JointPaths(reported, snapshot.Round, forecasts, drawn, JointPaths.UsualCount, context);
        var sums = paths.Quantiles(nation.Code).ToDictionary(sum => sum.Task);
        return
        [
            .. forecasts.Select(own =>
                own.Prediction is QuantilePrediction ? sums.GetValueOrDefault(own.Task, own) : own
            ),
        ];
    }
}
