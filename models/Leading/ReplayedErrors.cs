namespace Flusion.Models.Leading;

/// <summary>A forecast of one series for one step, on the log scale.</summary>
/// <param name="Place">The series.</param>
/// <param name="Origin">The last day of the newest period that the forecast knew.</param>
/// <param name="Step">The periods ahead, from 1.</param>
/// <param name="Median">The median.</param>
internal sealed record MedianForecast(LocationCode Place, DateOnly Origin, int Step, double Median);

/// <summary>How an earlier forecast missed, on the log scale.</summary>
/// <param name="Forecast">The forecast.</param>
/// <param name="Error">The outcome minus the median.</param>
/// <param name="Spread">The standard deviation that the forecast stated.</param>
internal sealed record PastError(MedianForecast Forecast, double Error, double Spread);

/// <summary>Replays a quick model on a snapshot's own past.</summary>
internal static class ReplayedErrors
{
    // More series than this add little evidence about a lead that they all share.
    private const int MostSeries = 60;

    private const int FewestValuesKnown = 4;

    // The distance between a normal distribution's 10% and 90% quantiles.
    private const double DeviationsInRange = 2.563;

    // No forecast is taken to be surer than this, or a constant series would outweigh all others.
    private const double LeastSpread = 0.03;

    private static readonly QuantileLevelSet Levels = new([0.1, 0.5, 0.9]);

    /// <summary>The errors of the steps from 1 on, at each of the newest origins, oldest first.</summary>
    public static List<PastError> Of(
        IForecaster model,
        Snapshot snapshot,
        Signal signal,
        IReadOnlyDictionary<LocationCode, LeadingScale> scales,
        int steps,
        FitContext context
    )
    {
        var step = snapshot.Round.Step;
        var stride = (signal.Series.Count + MostSeries - 1) / MostSeries;
        var sample = new Signal(signal.Name, signal.Unit, signal.Series.Where((_, index) => index % stride == 0));
        var origins = Enumerable.Range(1, LeadReach.Of(step.Period).Origins).Reverse();

        List<PastError> ErrorsFrom(DateOnly origin)
        {
            var round = new Round(step.Add(origin, 1), origin, step);
            var then = new Snapshot(round, snapshot.Calendar, snapshot.Geography, [sample]);
            var known = then.Signals[signal.Name].Series;
            var places = known.Where(place =>
                place.Value.Count >= FewestValuesKnown && place.Value.LastObservedDate == origin
            );
            var request = new ForecastRequest(
                signal.Name,
                signal.Name,
                [.. places.Select(place => place.Key)],
                [.. Enumerable.Range(0, steps)],
                Levels
            );
            if (request.Locations.Count == 0)
            {
                return [];
            }

            // A context of its own, so that the round's cache does not hold on to every earlier snapshot.
            var forecasts = model.Forecast(then, request, new FitContext(context.RoundSeed, context.Workers)).Forecasts;
            var errors = forecasts.Select(forecast =>
                ErrorOf(forecast, origin, signal, scales[forecast.Task.Location])
            );
            return [.. errors.Where(error => double.IsFinite(error.Error))];
        }

        List<DateOnly> dates = [.. origins.Select(back => step.Add(snapshot.Round.Cutoff, -back))];
        return [.. context.Workers.Map(dates, ErrorsFrom).SelectMany(errors => errors)];
    }

    private static PastError ErrorOf(Forecast forecast, DateOnly origin, Signal signal, LeadingScale scale)
    {
        var task = forecast.Task;
        var quantiles = forecast.Prediction.Values;
        var median = scale.Log(quantiles[1]);
        var outcome = scale.Log(signal.Series[task.Location][task.TargetEndDate!.Value]);
        var spread = Math.Max(LeastSpread, (scale.Log(quantiles[2]) - scale.Log(quantiles[0])) / DeviationsInRange);
        return new PastError(
            new MedianForecast(task.Location, origin, task.Horizon!.Value + 1, median),
            outcome - median,
            spread
        );
    }
}
