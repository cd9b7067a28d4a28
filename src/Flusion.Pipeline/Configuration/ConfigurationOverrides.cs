namespace Flusion.Pipeline.Configuration;

/// <summary>What the command line may set in place of the configuration.</summary>
internal sealed record ConfigurationOverrides
{
    public string? Team { get; init; }

    public int? Seed { get; init; }

    /// <summary>For every model that has bags.</summary>
    public int? Bags { get; init; }

    /// <summary>Keys of the section <c>hub:</c>, with the option that sets each.</summary>
    public IReadOnlyList<(string Key, string Option, string Value)> Hub { get; init; } = [];

    public DoubtOverrides Doubt { get; init; } = new();

    /// <summary>A program's own models, which the configuration may name as it does those that it defines.</summary>
    public IReadOnlyDictionary<string, IForecaster> Models { get; init; } = new Dictionary<string, IForecaster>();
}
