using Flusion.Models.Targets;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Forecasting;
using Flusion.Pipeline.Submitting;

namespace Flusion.Pipeline.Targets;

/// <summary>What a target is made from.</summary>
/// <param name="Run">The configuration and the options. Its data include the future, so targets read only the snapshot.</param>
/// <param name="Snapshot">What is known in the round.</param>
/// <param name="Target">The hub's name for the target.</param>
/// <param name="Model">The model whose submission is being made.</param>
/// <param name="Earlier">The targets before this one, the main target first.</param>
/// <param name="Fitting">The round's seed and threads.</param>
internal sealed record TargetContext(
    ForecastRun Run, Snapshot Snapshot, string Target, string Model, IReadOnlyList<TargetForecast> Earlier, FitContext Fitting)
{
    public Season Season => Snapshot.Calendar.SeasonOf(Snapshot.Round.ReferenceDate);

    private HubRound? Hub => Run.Hub?.RoundOf(Snapshot.Round);

    public ForecastResult Fit(string model, ForecastRequest request) => Run.Configuration.Member(model).Forecast(Snapshot, request, Fitting);

    /// <summary>The hub's terms for this target; null without a hub, or if it does not take the target in this form.</summary>
    public HubTarget? HubTarget(OutputType type) => Hub?.Find(Target, type);

    /// <summary>Whether the submission is to have this target in this form, beyond the main target's quantiles.</summary>
    public bool Wants(OutputType type) => Run.Configuration.Options.Hub.Targets switch
    {
        TargetChoice.All => true,
        TargetChoice.Main => false,
        _ => HubTarget(type) is not null,
    };

    /// <summary>A forecast signal's values, without those that are ignored or masked.</summary>
    public Signal Observed(string signal) =>
        Fitting.Share(
            (Snapshot, signal, nameof(Observed)),
            () => Run.Configuration.Features.RecipeOf(signal).Adjust(signal, Snapshot) ?? new Signal(signal, default, []));

    /// <summary>The highest value that a signal's unit allows.</summary>
    public double Ceiling(string signal) => Observed(signal).Unit == SignalUnit.Proportion ? 1 : double.PositiveInfinity;

    /// <summary>The hub's figure, since the hub judges by it; the data folder's only if the hub publishes none.</summary>
    public double? PopulationOf(LocationCode place) => Run.Hub?.Populations is { Count: > 0 } populations
        ? populations.TryGetValue(place, out var population) ? population : null
        : Snapshot.Geography[place].Population;

    /// <summary>Paths that follow the weekly forecast of a signal, made once for all targets that ask for the same.</summary>
    public PlacePaths Paths(string signal, PathOptions options, int lastHorizon)
    {
        var weekly = Earlier.FirstOrDefault(target => target.Fit is not null && Run.Configuration.Options.Targets[target.Target].Signal == signal);
        return weekly?.Fit is not { Forecasts.Count: > 0 } fit
            ? new PlacePaths(new Dictionary<LocationCode, JointPaths>(), [$"No weekly forecast of \"{signal}\" comes before it."])
            : Fitting.Share(
                (fit, string.Join('\n', options.Models), options.Count, options.Follow, lastHorizon),
                () => PlacePaths.Simulate(this, options, signal, fit.Forecasts, lastHorizon));
    }

    public TargetForecast LeaveOut(string reason) =>
        new(Target, []) { Failure = new InputException(reason, "Check the target's data and its entry in the configuration.") };

    /// <param name="forecasts">The target's rows.</param>
    /// <param name="reasons">Why places have none, as sentences.</param>
    public TargetForecast Finish(IReadOnlyList<Forecast> forecasts, IReadOnlyList<string> reasons) => forecasts.Count == 0
        ? LeaveOut(reasons.Count == 0 ? "The hub takes none of its places and horizons." : string.Join(' ', reasons))
        : new TargetForecast(Target, forecasts) { Warnings = [.. reasons.Select(reason => $"\"{Target}\" lacks some places. {reason}")] };
}
