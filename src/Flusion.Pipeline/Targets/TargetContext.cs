using Flusion.Pipeline.Forecasting;

namespace Flusion.Pipeline.Targets;

/// <summary>What a target is made from.</summary>
/// <param name="Run">The configuration and the options. Its data include the future, so targets read only the snapshot.</param>
/// <param name="Snapshot">What is known in the round.</param>
/// <param name="Target">The hub's name for the target.</param>
/// <param name="Model">The model whose submission is being made.</param>
/// <param name="Earlier">The targets before this one, the main target first.</param>
/// <param name="Fitting">The round's seed and threads.</param>
internal sealed record TargetContext(ForecastRun Run, Snapshot Snapshot, string Target, string Model, IReadOnlyList<TargetForecast> Earlier, FitContext Fitting)
{
    public ForecastResult Fit(string model, ForecastRequest request) => Run.Configuration.Member(model).Forecast(Snapshot, request, Fitting);
}
