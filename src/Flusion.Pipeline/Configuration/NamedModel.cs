namespace Flusion.Pipeline.Configuration;

/// <summary>
/// A model of the configuration. It has a seed of its own, and answers each request once in a round, whoever asks.
/// </summary>
internal sealed class NamedModel(string name, string seedName, IForecaster model) : IForecaster
{
    public ForecastResult Forecast(Snapshot snapshot, ForecastRequest request, FitContext context)
    {
        var question = (
            request.Target,
            request.Signal,
            string.Join('\n', request.Locations),
            string.Join(' ', request.Horizons),
            request.Levels,
            request.Paths
        );
        return context.Share((name, snapshot, question), () =>
            model.Forecast(snapshot, request, context with { Seed = context.RoundSeed.For(seedName), Member = name })
        );
    }
}
