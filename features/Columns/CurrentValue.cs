namespace Flusion.Features;

/// <summary>The standardised value itself.</summary>
[OptionType("value")]
internal sealed record CurrentValue : LaggedFeature
{
    protected override IEnumerable<FeatureColumn> UnlaggedColumns(FeatureInputs inputs) => [Filter("value", [1])];
}
