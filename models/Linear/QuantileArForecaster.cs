using Flusion.Features;

namespace Flusion.Models.Linear;

/// <summary>
/// A pooled quantile autoregression. It extrapolates where trees cannot, as in a season larger than any before.
/// </summary>
internal sealed class QuantileArForecaster(QuantileArOptions options, FeatureCatalog catalog) : IForecaster
{
    public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context)
    {
        var regression = new StepRegression(options, catalog, snapshot, request.Signal, context);
        var seriesByPlace = regression.Table.SeriesOf(request.Signal);

        List<(int Horizon, int Step)> Questions(LocationCode place) =>
            seriesByPlace[place].Values.StepsAhead(snapshot.Round, request.Horizons);

        var steps = request
            .Locations.Where(seriesByPlace.ContainsKey)
            .SelectMany(Questions)
            .Select(question => question.Step)
            .Distinct()
            .ToList();
        var rowsByStep = regression.Table.TrainingRows(steps.DefaultIfEmpty().Max()).ToLookup(row => row.Step);
        var fits = steps.Zip(context.Workers.Map(steps, step => regression.Fit([.. rowsByStep[step]]))).ToDictionary();

        return PlaceForecast.Collect(request, context, (place, _) =>
        {
            if (!seriesByPlace.TryGetValue(place, out var series))
            {
                return PlaceForecast.LeftOut(new Message("no-usable-values"));
            }

            var forecasts = new List<Forecast>();
            foreach (var (horizon, step) in Questions(place))
            {
                if (fits[step] is not { } fit)
                {
                    return PlaceForecast.LeftOut(
                        new Message(
                            "regression-needs-rows",
                            ("needed", regression.RowsNeeded),
                            ("count", rowsByStep[step].Count())
                        )
                    );
                }

                forecasts.Add(
                    new Forecast(
                        request.TaskFor(snapshot.Round, place, horizon),
                        regression.Predict(fit, series, step, request.Levels)
                    )
                );
            }

            return new PlaceForecast(forecasts).Within(snapshot.Signals[request.Signal].Unit);
        });
    }
}
