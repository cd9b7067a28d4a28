using Flusion.Features;

namespace Flusion.Models.Pretrained;

/// <summary>Forecasts with the mean of trained networks, as they are or tuned on the snapshot.</summary>
internal sealed class PretrainedForecaster(TrainedWeights weights, FeatureCatalog catalog) : IForecaster
{
    public bool HidesEarlierYears { get; init; }

    public TuningOptions? Tuning { get; init; }

    public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context)
    {
        var signal = catalog.RecipeOf(request.Signal).Adjust(request.Signal, snapshot);
        if (signal is null || signal.Series.Count == 0)
        {
            return PlaceForecast.Collect(request, context, (_, _) => PlaceForecast.LeftOut("it has no usable values"));
        }

        var panel = context.Share((snapshot, request.Signal), () => SeriesPanel.Of(signal));
        var newest = new NewestInputs(signal, AsShown(panel), context.Workers);
        var networks = weights.Networks;
        if (Tuning is { } tuning)
        {
            var related = catalog
                .RecipeOf(request.Signal)
                .RelatedAndBroader.Select(name => catalog.RecipeOf(name).Adjust(name, snapshot))
                .OfType<Signal>()
                .Where(other => other.Series.Count > 0)
                .Select(other => AsShown(SeriesPanel.Of(other)))
                .Where(other => other.StepDays == newest.Panel.StepDays);
            networks = TunedCopies.Of(networks, newest.Panel, [.. related], tuning, context);
        }

        var changes = newest.Predict(networks);
        var result = PlaceForecast.Collect(request, context, (place, _) =>
        {
            if (!signal.Series.TryGetValue(place, out var series))
            {
                return PlaceForecast.LeftOut("it has no usable values");
            }

            var forecasts = new List<Forecast>();
            foreach (var (horizon, step) in series.StepsAhead(snapshot.Round, request.Horizons))
            {
                var quantiles = changes[place].At(step, request.Levels);
                forecasts.Add(new Forecast(request.TaskFor(snapshot.Round, place, horizon), quantiles));
            }

            return new PlaceForecast(forecasts).Within(signal.Unit);
        });
        return result with { Warnings = Hindsight(snapshot) };
    }

    // The cycles of daily and monthly series are too strong to hide.
    private SeriesPanel AsShown(SeriesPanel panel) =>
        panel with
        {
            HidesEarlierYears = HidesEarlierYears && panel.StepDays == 7,
        };

    private List<string> Hindsight(Snapshot snapshot) =>
        snapshot.Round.Cutoff >= weights.TrainedThrough
            ? []
            :
            [
                $"The pretrained networks have learnt from surveillance data up to {weights.TrainedThrough.Iso()}, "
                    + "so they have seen the time being forecast. Scores of earlier rounds may flatter them.",
            ];
}
