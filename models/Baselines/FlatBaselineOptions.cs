using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Flusion.Models.Baselines;

/// <summary>
/// The defaults give FluSight's baseline; <c>steps: resampled</c> with <c>this_season_only</c> gives Influcast's.
/// </summary>
[OptionType("baseline_flat")]
[Description("The newest value, with a spread from the series' past changes.")]
internal sealed record FlatBaselineOptions : IModelOptions
{
    [Description("Periods whose changes are not used.")]
    public IReadOnlyList<IgnoredPeriod> Ignore { get; init; } = [];

    [Description("Use only the changes of the current season, once it has any.")]
    public bool ThisSeasonOnly { get; init; }

    [Description("Whether a step may lie between two past changes (interpolated) or is one of them (resampled).")]
    public StepDrawing Steps { get; init; } = StepDrawing.Interpolated;

    [Description("Simulated paths per place. The first step is exact whatever their number.")]
    [Range(100, 1_000_000)]
    public int Simulations { get; init; } = 20_000;

    public IForecaster Build(IModelCatalog catalog) => new FlatBaseline(this);
}
