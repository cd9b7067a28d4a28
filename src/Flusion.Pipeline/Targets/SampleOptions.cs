using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Flusion.Pipeline.Targets;

/// <summary>
/// The section <c>samples:</c> of a weekly target: paths whose values in each week are that week's quantiles.
/// </summary>
internal sealed record SampleOptions : ICheckedOptions
{
    [Description(
        "The models whose paths say how the weeks depend on each other. A place uses the first that has any for it."
    )]
    [RefersTo("models")]
    public required IReadOnlyList<string> Models { get; init; }

    [Description("Paths per place, unless the hub asks for more or fewer.")]
    [Range(1, 10_000)]
    public int Count { get; init; } = 100;

    public IEnumerable<OptionProblem> Check() => new PathOptions { Models = Models }.Check();

    /// <summary>Adds samples to a target's quantiles, if they are wanted.</summary>
    public TargetForecast AddTo(TargetForecast quantiles, TargetContext context, string signal, bool wholeNumbers) =>
        context.Wants(OutputType.Sample) && quantiles.Forecasts.Count > 0
            ? new WeeklySamples(this, context, signal, wholeNumbers).AddTo(quantiles)
            : quantiles;
}
