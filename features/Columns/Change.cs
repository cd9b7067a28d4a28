using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Flusion.Features;

[OptionType("change")]
[Description("The mean change per step over the last few steps, which needs only the two ends and so bridges a gap.")]
internal sealed record Change : LaggedFeature
{
    [Description("A column for each of these numbers of steps.")]
    [Range(1, 400)]
    public IReadOnlyList<int> Spans { get; init; } = [1];

    protected override IEnumerable<FeatureColumn> UnlaggedColumns() =>
        Spans.Select(span => new FeatureColumn($"change_s{span}", series =>
            (index, _) => (series.Values[index] - series.Values[index - span]) / span
        ));
}
