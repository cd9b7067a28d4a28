using System.ComponentModel;

namespace Flusion.Features;

[OptionType("value")]
[Description("The standardised value itself.")]
internal sealed record CurrentValue : LaggedFeature
{
    protected override IEnumerable<FeatureColumn> UnlaggedColumns() => [Filter("value", [1])];
}
