using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Forecasting;

namespace Flusion.Pipeline;

/// <summary>
/// The choices that the command line offers as options. Whatever is left out comes from the configuration.
/// </summary>
public sealed record PipelineSettings
{
    /// <summary>
    /// A preset, such as <c>default</c> or <c>covid</c>, or the path of a configuration file. If it is not set, a
    /// hub's folder gets the configuration that suits it.
    /// </summary>
    public string Config
    {
        get => NamedConfig ?? "default";
        init => NamedConfig = value;
    }

    /// <summary>The first part of each <c>model_id</c>.</summary>
    public string? Team { get; init; }

    /// <summary>The seed of every random draw.</summary>
    public int? Seed { get; init; }

    /// <summary>The number of bags, for every boosted member.</summary>
    public int? Bags { get; init; }

    /// <summary>How many threads to use; all cores if null. It changes no result.</summary>
    public int? Threads { get; init; }

    /// <summary>The folder of the hub whose rules choose the targets.</summary>
    public string? Hub { get; init; }

    /// <summary>
    /// Cut later releases at a round's cut-off, instead of hiding them. Forecasts then see revised values.
    /// </summary>
    public bool FinalData { get; init; }

    /// <summary>
    /// Your own models, by name. They can be forecast with, and the configuration can list them as members.
    /// </summary>
    public IReadOnlyDictionary<string, IForecaster> Models { get; init; } = new Dictionary<string, IForecaster>();

    /// <summary>
    /// Make a hub's forecast with the other members if LightGBM does not load. A table's forecast always does.
    /// </summary>
    public bool SkipUnavailable { get; init; }

    /// <summary>Receives each warning, such as that of a place whose data are late.</summary>
    public Action<string>? OnWarning { get; init; }

    /// <summary>Stops the work with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    internal string? NamedConfig { get; private init; }

    internal RunOptions ToRunOptions()
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(Threads ?? 1, 1, nameof(Threads));
        return new RunOptions
        {
            Config = NamedConfig,
            Overrides = new ConfigurationOverrides
            {
                Team = Team,
                Seed = Seed,
                Bags = Bags,
                Models = Models,
            },
            Hub = Hub,
            FinalData = FinalData,
            SkipUnavailable = SkipUnavailable,
            Threads = Threads ?? Environment.ProcessorCount,
            Log = new WarningLog(OnWarning),
            Cancellation = Cancellation,
        };
    }
}
