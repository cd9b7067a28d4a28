namespace Flusion.Benchmarks.Accuracy;

/// <summary>A past season of an open hub, which is backtested once for all its rows.</summary>
/// <param name="Name">Names its folder of forecasts.</param>
/// <param name="Preset">The hub's preset.</param>
/// <param name="Data">The reference set with its releases.</param>
/// <param name="From">The first round.</param>
/// <param name="To">The last round.</param>
internal sealed record OpenSeason(string Name, string Preset, string Data, string From, string To)
{
    /// <summary>The reference set with the hub's forecasts.</summary>
    public string Hub { get; init; } = Data;

    /// <summary>YAML that is laid over the preset, to withhold some of the data.</summary>
    public string? Overlay { get; init; }

    public required string Baseline { get; init; }

    public required string Ensemble { get; init; }

    public required IReadOnlyList<int> Horizons { get; init; }

    public required IReadOnlyList<SeasonRow> Rows { get; init; }
}

/// <summary>One way to score a season, with the settings that the hub's own evaluations use.</summary>
/// <param name="Name">What the table calls it.</param>
/// <param name="Target">The target.</param>
/// <param name="Truth">The observations, below the hub's reference set.</param>
/// <param name="BestTeam">The best single model in the reference set.</param>
internal sealed record SeasonRow(string Name, string Target, string Truth, string? BestTeam)
{
    public IReadOnlyList<string> Places { get; init; } = [];

    public IReadOnlyList<string> ExcludedPlaces { get; init; } = [];

    /// <summary>Releases of the truth after this day are left out.</summary>
    public DateOnly? TruthAsOf { get; init; }

    /// <summary>
    /// Whether places weigh alike, through the geometric mean of their ratios, and not by their size.
    /// </summary>
    public bool AveragesPlaces { get; init; }
}
