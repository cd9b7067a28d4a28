namespace Flusion.Models.Baselines;

/// <summary>Quantiles of each place's <see cref="SeasonalCurve"/>.</summary>
internal sealed class SeasonalBaseline(SeasonalBaselineOptions options) : IForecaster
{
    public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context) =>
        PlaceForecast.Collect(request, context, (place, random) => Forecast(snapshot, request, place, random));

    private PlaceForecast Forecast(Snapshot snapshot, ForecastRequest request, LocationCode place, Random random)
    {
        var signal = snapshot.Signals[request.Signal];
        var past = new PastSeasons(
            IgnoredPeriod.Blank(options.Ignore, signal.Series[place], place, snapshot),
            snapshot
        );
        if (SeasonalCurve.Fit(past) is not { } curve)
        {
            return PlaceForecast.LeftOut(past.Shortfall);
        }

        // A path keeps its place in the distribution from week to week, as a whole season is mild or severe.
        var draws = Enumerable.Range(0, request.Paths).Select(_ => random.NextDouble()).ToArray();
        var forecasts = request
            .Horizons.Where(horizon => snapshot.Round.EndDate(horizon) > signal.Series[place].LastObservedDate)
            .SelectMany(horizon =>
            {
                var week = curve.On(snapshot.Round.EndDate(horizon));
                return PlaceForecast.FromPaths(
                    request,
                    request.TaskFor(snapshot.Round, place, horizon),
                    Array.ConvertAll(draws, week.Quantile),
                    [.. request.Levels.Select(level => week.Quantile(level.Value))]
                );
            });
        return new PlaceForecast([.. forecasts]).Within(signal.Unit);
    }
}
