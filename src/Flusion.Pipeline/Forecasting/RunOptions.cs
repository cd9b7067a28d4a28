using Flusion.IO.Text;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Executors;

namespace Flusion.Pipeline.Forecasting;

/// <summary>What every run that fits models is told.</summary>
internal sealed record RunOptions
{
    public string Data { get; init; } = "data-raw";

    /// <summary>A file or a preset; null for the configuration that suits the hub and the data folder.</summary>
    public string? Config { get; init; }

    public ConfigurationOverrides Overrides { get; init; } = new();

    /// <summary>None stands for the model that the configuration submits.</summary>
    public IReadOnlyList<string> Models { get; init; } = [];

    /// <summary>The hub to submit to; the data folder if left out and it has <c>hub-config/</c>.</summary>
    public string? Hub { get; init; }

    public bool FinalData { get; init; }

    /// <summary>Whether it is an error to forecast a round whose deadline has passed.</summary>
    public bool RequireOpen { get; init; }

    /// <summary>Whether to go on without the members that this machine cannot run, such as LightGBM's.</summary>
    public bool SkipUnavailable { get; init; }

    public bool SaveModels { get; init; }

    /// <summary>What the report tells its readers first, such as that the data are simulated.</summary>
    public string? Caveat { get; init; }

    /// <summary>Settles ambiguous tables, in place of the configuration.</summary>
    public TextOptions Text { get; init; } = new();

    public int Threads { get; init; } = Environment.ProcessorCount;

    public Executor Executor { get; init; } = Executor.Local;

    public IRunLog Log { get; init; } = SilentLog.Instance;

    /// <summary>Tells whether a round is still open. No forecast depends on it.</summary>
    public TimeProvider Clock { get; init; } = TimeProvider.System;

    public CancellationToken Cancellation { get; init; }
}
