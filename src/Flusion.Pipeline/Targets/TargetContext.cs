using Flusion.Hubs.Submitting;
using Flusion.Models.Doubts;

namespace Flusion.Pipeline.Targets;

/// <summary>What a target is made from.</summary>
/// <param name="Settings">The models and the hub.</param>
/// <param name="Snapshot">What is known in the round.</param>
/// <param name="Target">The hub's name for the target.</param>
/// <param name="Model">The model whose submission is being made.</param>
/// <param name="Earlier">The targets before this one, the main target first.</param>
/// <param name="Fitting">The round's seed and threads.</param>
internal sealed record TargetContext(
    TargetSettings Settings,
    Snapshot Snapshot,
    string Target,
    string Model,
    IReadOnlyList<TargetForecast> Earlier,
    FitContext Fitting
)
{
    /// <summary>The places that the user does not want submitted.</summary>
    public IReadOnlySet<LocationCode> Unwanted { get; init; } = new HashSet<LocationCode>();

    public Season Season => Snapshot.Calendar.SeasonOf(Snapshot.Round.ReferenceDate);

    public ForecastResult Fit(string model, ForecastRequest request) =>
        Settings.Models.Member(model).Forecast(Snapshot, request, Fitting);

    /// <summary>The context with the values that a fit used, where it replaced doubtful ones.</summary>
    public TargetContext SeenBy(ForecastResult? fit) =>
        MendedData.Behind(fit) is { } mended ? this with { Snapshot = mended.Snapshot } : this;

    /// <summary>The first weekly forecast of a signal among the earlier targets.</summary>
    public TargetForecast? WeeklyForecastOf(string signal) =>
        Earlier.FirstOrDefault(target => target.Fit is not null && Settings.Targets[target.Target].Signal == signal);

    /// <summary>The hub's terms for this target; null without a hub, or if it does not take this form.</summary>
    public HubTarget? HubTarget(OutputType type) => Settings.Hub?.RoundOf(Snapshot.Round)?.Find(Target, type);

    /// <summary>Whether the submission is to have this target in this form, beyond the main quantiles.</summary>
    public bool Wants(OutputType type) =>
        Settings.Choice switch
        {
            TargetChoice.All => true,
            TargetChoice.Main => false,
            _ => HubTarget(type) is not null,
        };

    /// <summary>The output types in which the hub lists this target, if the hub chooses the targets.</summary>
    public List<string> FormsListed() =>
        [
            .. Enum.GetValues<OutputType>()
                .Where(type => Settings.Choice == TargetChoice.Hub && Wants(type))
                .Select(type => type.Name()),
        ];

    /// <summary>A forecast signal's values, without those that are ignored or masked.</summary>
    public Signal Observed(string signal)
    {
        var recipe = Settings.Models.Features.RecipeOf(signal);
        return Fitting.Share((Snapshot, signal, nameof(Observed)), () =>
            recipe.Adjust(signal, Snapshot) ?? new Signal(signal, default, [])
        );
    }

    /// <summary>The highest value that a signal's unit allows.</summary>
    public double Ceiling(string signal) =>
        Observed(signal).Unit == SignalUnit.Proportion ? 1 : double.PositiveInfinity;

    /// <summary>The hub's figure, since the hub judges by it; the data folder's if the hub publishes none.</summary>
    public double? PopulationOf(LocationCode place)
    {
        if (Settings.Hub?.Populations is not { Count: > 0 } populations)
        {
            return Snapshot.Geography[place].Population;
        }

        return populations.TryGetValue(place, out var population) ? population : null;
    }

    /// <summary>Paths that follow a signal's weekly forecast, made once for all targets that ask alike.</summary>
    /// <param name="signal">The signal.</param>
    /// <param name="options">How the paths are drawn.</param>
    /// <param name="lastHorizon">How far they reach.</param>
    /// <param name="peakWeeks">The weeks in which a peak is sought, if any.</param>
    public PlacePaths Paths(string signal, PathOptions options, int lastHorizon, params List<DateOnly> peakWeeks)
    {
        if (WeeklyForecastOf(signal) is not { Fit: { Forecasts.Count: > 0 } fit } weekly)
        {
            return new PlacePaths(
                new Dictionary<LocationCode, SeriesPaths>(),
                [$"No weekly forecast of \"{signal}\" comes before it."]
            );
        }

        var target = (WeeklyTarget)Settings.Targets[weekly.Target];
        var asked = string.Join('\n', [.. options.Models, .. peakWeeks.Select(week => week.Iso())]);
        return Fitting.Share((fit, asked, options.Count, options.Follow, lastHorizon), () =>
            new TargetPaths(this, options, target, fit.Forecasts) { PeakWeeks = peakWeeks }.Through(lastHorizon)
        );
    }

    public TargetForecast LeaveOut(string reason) =>
        new(Target, [])
        {
            Failure = new InputException(reason, "Check the target's data and its entry in the configuration."),
        };

    /// <param name="forecasts">The target's rows.</param>
    /// <param name="reasons">Why places have none, as sentences.</param>
    public TargetForecast Finish(IReadOnlyList<Forecast> forecasts, IReadOnlyList<string> reasons)
    {
        if (forecasts.Count == 0)
        {
            return LeaveOut(
                reasons.Count == 0 ? "The hub takes none of its places and horizons." : string.Join(' ', reasons)
            );
        }

        var warnings = reasons.Select(reason => $"\"{Target}\" lacks some places. {reason}");
        return new TargetForecast(Target, forecasts) { Messages = [.. warnings.Select(Message.Verbatim)] };
    }
}
