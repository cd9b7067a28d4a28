using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Flusion.Models.Paths;

namespace Flusion.Pipeline.Targets;

/// <summary>The section <c>paths:</c> of a target that is read from joint paths.</summary>
internal sealed record PathOptions
{
    public const string ModelsDescription =
        "The models that carry the weekly quantiles on to later weeks. A place uses the first that forecasts it. "
        + "If left out, it is the model of the weekly quantiles.";

    [Description(ModelsDescription)]
    [RefersTo("models")]
    public IReadOnlyList<string> Models { get; init; } = [];

    [Description("Paths per place.")]
    [Range(1, 100_000)]
    public int Count { get; init; } = JointPaths.UsualCount;

    [Description("The weight of the weekly quantiles against those of these models: 1 takes them as they are.")]
    [Range(0.0, 1.0)]
    public double Follow { get; init; } = 1;
}
