using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Flusion.Pipeline.Targets;

/// <summary>The section <c>paths:</c> of a target that is read from simulated paths.</summary>
internal sealed record PathOptions : ICheckedOptions
{
    [Description("The models that simulate. A place gets its paths from the first that has any for it.")]
    [RefersTo("models")]
    public required IReadOnlyList<string> Models { get; init; }

    [Description("Paths per place.")]
    [Range(1, 100_000)]
    public int Count { get; init; } = 1000;

    [Description("How closely the paths follow the weekly quantiles: 1 exactly, 0 not at all.")]
    [Range(0.0, 1.0)]
    public double Follow { get; init; } = 1;

    public IEnumerable<OptionProblem> Check()
    {
        if (Models.Count == 0)
        {
            yield return new(nameof(Models), "no model is named to simulate the paths.", "List one, such as season.");
        }
    }
}
