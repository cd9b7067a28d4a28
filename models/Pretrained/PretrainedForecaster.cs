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
            return PlaceForecast.Collect(request, context, (_, _) =>
                PlaceForecast.LeftOut(new Message("no-usable-values"))
            );
        }

        var panel = AsShown(context.Share((snapshot, request.Signal), () => SeriesPanel.Of(signal)));
        var networks = Tuning is null
            ? weights.Networks
            : context.Reuse(snapshot, request.Signal, () => Tuned(Tuning, panel, snapshot, request.Signal, context));
        var predicted = Predict(networks, signal, panel, snapshot.Round, request, context.Workers);
        var result = PlaceForecast.Collect(request, context, (place, _) =>
        {
            if (!signal.Series.TryGetValue(place, out var series))
            {
                return PlaceForecast.LeftOut(new Message("no-usable-values"));
            }

            var forecasts = new List<Forecast>();
            foreach (var (horizon, step) in series.StepsAhead(snapshot.Round, request.Horizons))
            {
                var quantiles = predicted[place].At(step, request.Levels);
                forecasts.Add(new Forecast(request.TaskFor(snapshot.Round, place, horizon), quantiles));
            }

            return new PlaceForecast(forecasts).Within(signal.Unit);
        });
        return result with { Messages = [.. Caveats(snapshot.Round, request)] };
    }

    /// <summary>Each requested series is forecast from its own newest value.</summary>
    private static Dictionary<LocationCode, ISeriesForecast> Predict(
        ITrainedNetworks networks,
        Signal signal,
        SeriesPanel panel,
        Round round,
        ForecastRequest request,
        Workers workers
    )
    {
        var places = signal.Series.Keys.ToList();
        var requested = request.Locations.ToHashSet();
        var lastTarget = panel.IndexOf(round.EndDate(request.Horizons.DefaultIfEmpty().Max()));
        var byOrigin = Enumerable
            .Range(0, places.Count)
            .Where(series => requested.Contains(places[series]))
            .GroupBy(series => panel.IndexOf(signal.Series[places[series]].LastObservedDate!.Value))
            .ToList();
        var forecasts = workers.Map(byOrigin, group =>
            networks.Predict(panel, group.Key, [.. group], lastTarget - group.Key).ToList()
        );
        return byOrigin
            .SelectMany(group => group.Select(series => places[series]))
            .Zip(forecasts.SelectMany(ofGroup => ofGroup))
            .ToDictionary();
    }

    private ITrainedNetworks Tuned(
        TuningOptions tuning,
        SeriesPanel own,
        Snapshot snapshot,
        string signal,
        FitContext context
    )
    {
        var related = catalog
            .RecipeOf(signal)
            .RelatedAndBroader.Select(name => catalog.RecipeOf(name).Adjust(name, snapshot))
            .OfType<Signal>()
            .Where(other => other.Series.Count > 0)
            .Select(other => AsShown(SeriesPanel.Of(other)))
            .Where(other => other.Step == own.Step);
        var origins = new TuningOrigins(tuning).Draw(own, [.. related], context.Seed.For("examples").CreateRandom());
        return weights.Networks.TunedOn(origins, tuning, context);
    }

    // The cycles of daily and monthly series are too strong to hide.
    private SeriesPanel AsShown(SeriesPanel panel) =>
        panel with
        {
            HidesEarlierYears = HidesEarlierYears && panel.StepDays == 7,
        };

    private IEnumerable<Message> Caveats(Round round, ForecastRequest request)
    {
        if (round.Cutoff < weights.TrainedThrough)
        {
            yield return new Message("networks-saw-this-time", ("date", weights.TrainedThrough));
        }

        var most = SeriesPanel.MostStepsOf(round.Step);
        if (
            round.Period == Period.Month
            && weights.Networks is StepNetworks
            && request.Horizons.Any(horizon => horizon >= most)
        )
        {
            yield return new Message("months-repeat", ("most", most));
        }
    }
}
