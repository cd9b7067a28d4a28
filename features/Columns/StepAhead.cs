using System.ComponentModel;

namespace Flusion.Features;

[OptionType("step_ahead")]
[Description("How many steps the target lies ahead, which lets one model serve every horizon.")]
internal sealed record StepAhead : IFeature
{
    public IEnumerable<FeatureColumn> Columns(FeatureInputs inputs) =>
        [new("step_ahead", _ => (_, step) => step) { DependsOnStep = true }];
}
