using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Flusion.Features;

[OptionType("mean")]
[Description("The mean of the last few values.")]
internal sealed record RollingMean : LaggedFeature
{
    [Description("A column for each of these numbers of steps.")]
    [Range(1, 400)]
    public required IReadOnlyList<int> Windows { get; init; }

    protected override IEnumerable<FeatureColumn> UnlaggedColumns() =>
        Windows.Select(window => Filter($"mean_w{window}", [.. Enumerable.Repeat(1.0 / window, window)]));
}
