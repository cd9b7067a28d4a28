using Flusion.Features;

namespace Flusion.Models.Autoregression;

/// <summary>
/// z(l, t) = Σ αⱼ z(l, t − j) + Σ βⱼ x(t − j) + Normal(0, σ(l)), on standardised values z and the holiday spike x.
/// </summary>
internal sealed class ArxForecaster(ArxOptions options, FeatureCatalog features) : IForecaster
{
    /// <summary>The lags of the first row, and then more rows than lags.</summary>
    private int ValuesNeeded => (2 * options.Order) + 1;

    public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context)
    {
        var target = features.Standardise(snapshot, request.Signal, context, options.Transform);
        var candidates = options
            .Signals.Where(signal => signal != request.Signal)
            .Distinct()
            .Select(signal => features.Standardise(snapshot, signal, context, options.Transform))
            .Prepend(target)
            .SelectMany(signal => signal.Series.Values)
            .Where(series =>
                series.Values.StepDays == snapshot.Round.StepDays && series.Values.Observed().Count() >= ValuesNeeded
            );
        var design = new ArxDesign(options, snapshot.Calendar, candidates);
        var posterior = design.Series.Count > 0 ? ArxPosterior.Fit(design, options, context) : null;

        var signal = snapshot.Signals[request.Signal];
        var result = PlaceForecast.Collect(request, context, (place, random) =>
        {
            var series = target.Series.GetValueOrDefault(place);
            return WhyNot(series, signal.Series[place], posterior) is { } reason
                ? PlaceForecast.LeftOut(reason)
                : Forecast(new ArxPaths(posterior!, series!, random), series!, snapshot.Round, request)
                    .Within(signal.Unit);
        });
        return result with
        {
            Messages = posterior?.Warning is { } warning ? [warning] : [],
            Attachments = posterior is null ? [] : [posterior],
        };
    }

    private Message? WhyNot(StandardisedSeries? series, TimeSeries published, ArxPosterior? posterior)
    {
        var period = published.Period;
        var count = series?.Values.Observed().Count() ?? 0;
        if (series is null || count < ValuesNeeded)
        {
            return PlaceForecast.TooShort(period, ValuesNeeded, count);
        }

        if (published.LastObservedIndex - published.IndexOf(series.Values.LastObservedDate!.Value) >= options.Order)
        {
            return new Message("needs-recent-value", ("periods", period.Count(options.Order)));
        }

        return posterior is null ? new Message("needs-variation", ("needed", period.Count(options.Order + 1))) : null;
    }

    private PlaceForecast Forecast(ArxPaths paths, StandardisedSeries series, Round round, ForecastRequest request)
    {
        var ahead = series.Values.StepsAhead(round, request.Horizons);
        var simulated = paths.Simulate(ahead.LastOrDefault().Step, options.Simulations);
        return new PlaceForecast([
            .. ahead.SelectMany(each =>
                PlaceForecast.FromPaths(
                    request,
                    request.TaskFor(round, series.Place.Code, each.Horizon),
                    Array.ConvertAll(simulated[each.Step - 1], series.Invert)
                )
            ),
        ]);
    }
}
