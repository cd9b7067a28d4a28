namespace Flusion.Models.Revisions;

/// <summary>
/// Runs a model on data corrected for the revisions to come, and carries the correction's uncertainty forward.
/// </summary>
internal sealed class NowcastForecaster(RevisionOptions options, IForecaster model) : IForecaster
{
    /// <summary>Whether to add the uncertainty of the newest value to that of the model.</summary>
    public bool Widens { get; init; } = true;

    public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context)
    {
        var nowcast = context.Share((snapshot, request.Signal, options), () =>
            new Nowcast(snapshot, request.Signal, options, context)
        );
        var result = model.Forecast(nowcast.Snapshot, request, context);
        if (result.Forecasts.Count == 0)
        {
            return result;
        }

        var signal = nowcast.Snapshot.Signals[request.Signal];
        var revised = result
            .Forecasts.Select(forecast => forecast.Task.Location)
            .Distinct()
            .SelectMany(place => FinalValues(nowcast, signal, request, place))
            .ToList();
        var observed = revised.Select(forecast => forecast.Task).ToHashSet();
        var ahead = result
            .Forecasts.Where(forecast =>
                forecast.Prediction is not QuantilePrediction || !observed.Contains(forecast.Task)
            )
            .Select(forecast => Widens ? Widened(forecast, nowcast, signal) : forecast);
        return result with
        {
            Forecasts =
            [
                .. new PlaceForecast([.. revised, .. ahead]).Within(signal.Unit).Forecasts.Order(Core.Forecast.Order),
            ],
        };
    }

    /// <summary>Quantiles for the requested periods that have been published but are still being revised.</summary>
    private static IEnumerable<Forecast> FinalValues(
        Nowcast nowcast,
        Signal signal,
        ForecastRequest request,
        LocationCode place
    )
    {
        var round = nowcast.Snapshot.Round;
        var guard = RevisionHistory.GuardOf(signal.Unit);
        foreach (var horizon in request.Horizons)
        {
            if (nowcast.At(place, round.EndDate(horizon)) is { } final)
            {
                var quantiles = request.Levels.Select(level =>
                    Math.Max(0, final.Expected + ((final.Expected + guard) * (final.ErrorFactor(level.Value) - 1)))
                );
                yield return new Forecast(
                    request.TaskFor(round, place, horizon),
                    new QuantilePrediction(request.Levels, [.. quantiles])
                );
            }
        }
    }

    /// <summary>
    /// The model has learnt from settled values, so its spread lacks the error of the newest one. That error is
    /// independent of the model's own, so at each level their distances from the median add in squares.
    /// </summary>
    private static Forecast Widened(Forecast forecast, Nowcast nowcast, Signal signal)
    {
        var place = forecast.Task.Location;
        if (
            forecast.Prediction is not QuantilePrediction { Levels.Count: > 1 } quantiles
            || signal.Series[place].LastObservedDate is not { } newest
            || nowcast.At(place, newest) is not { } final
        )
        {
            return forecast;
        }

        var median = new QuantileFunction(quantiles).At(0.5);
        var widened = quantiles.Levels.Zip(quantiles.Values, (level, value) =>
        {
            var distance = double.Hypot(value - median, median * (final.ErrorFactor(level.Value) - 1));
            return Math.Max(0, level.Value < 0.5 ? median - distance : median + distance);
        });
        return forecast with { Prediction = quantiles.WithValues([.. widened.Order()]) };
    }
}
