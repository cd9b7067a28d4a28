namespace Flusion.Features;

/// <summary>How many steps the target lies ahead. It lets one model serve every horizon.</summary>
[OptionType("step_ahead")]
internal sealed record StepAhead : IFeature
{
    public IEnumerable<FeatureColumn> Columns(FeatureInputs inputs) => [new("step_ahead", _ => (_, step) => step) { DependsOnStep = true }];
}
