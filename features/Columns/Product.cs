using System.ComponentModel;

namespace Flusion.Features;

[OptionType("product")]
[Description("One feature times another, so that a linear model can let the effect of one depend on the other.")]
internal sealed record Product : IFeature
{
    [Description("The first feature.")]
    public required IFeature Of { get; init; }

    [Description("The second. Each of its columns is multiplied by each of the first's.")]
    public required IFeature Times { get; init; }

    public IEnumerable<FeatureColumn> Columns(FeatureInputs inputs) =>
        from left in Of.Columns(inputs)
        from right in Times.Columns(inputs)
        select Multiply(left, right);

    private static FeatureColumn Multiply(FeatureColumn left, FeatureColumn right) =>
        new($"{left.Name}_x_{right.Name}", series =>
        {
            var first = left.For(series);
            var second = right.For(series);
            return (index, step) => first(index, step) * second(index, step);
        }) { DependsOnStep = left.DependsOnStep || right.DependsOnStep };
}
