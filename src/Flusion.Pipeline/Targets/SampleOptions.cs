using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Flusion.Pipeline.Targets;

/// <summary>
/// The section <c>samples:</c> of a weekly target: paths whose values in each week are that week's quantiles.
/// </summary>
internal sealed record SampleOptions
{
    [Description(PathOptions.ModelsDescription)]
    [RefersTo("models")]
    public IReadOnlyList<string> Models { get; init; } = [];

    [Description("Paths per place, unless the hub asks for more or fewer.")]
    [Range(1, 10_000)]
    public int Count { get; init; } = 100;

    [Description("The weeks that a path covers, if not the target's horizons. The hub's required ones are added.")]
    [Range(-8, 60)]
    public IReadOnlyList<int>? Horizons { get; init; }

    [Description("Continue the paths to the last week that the hub lists, or without a hub to the season's end.")]
    public bool ToSeasonEnd { get; init; }
}
