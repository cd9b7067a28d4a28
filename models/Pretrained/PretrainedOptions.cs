using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Flusion.Models.Pretrained;

[OptionType("pretrained")]
[Description("Small neural networks that have learnt how epidemics move. They forecast any series, from one value on.")]
internal sealed record PretrainedOptions : IModelOptions
{
    [Description(
        "A file that \"flusion train\" wrote, relative to the working folder. The built-in weights if left out."
    )]
    public string? Weights { get; init; }

    [Description("Go on training a copy on the round's own data, and forecast with that.")]
    public TuningOptions? Tuning { get; init; }

    public IForecaster Build(IModelCatalog catalog) =>
        new PretrainedForecaster(
            Weights is null ? WeightsFile.BuiltIn : WeightsFile.Parse(File.ReadAllBytes(Weights), Weights),
            Tuning,
            catalog.Features
        );
}

/// <summary>How a copy of the networks is adapted to a snapshot.</summary>
internal sealed record TuningOptions
{
    [Description("The most examples to draw from the signal being forecast and those related to it.")]
    [Range(100, 10_000_000)]
    public int Rows { get; init; } = 8000;

    [Description("How often each example is learnt from.")]
    [Range(1, 100)]
    public int Passes { get; init; } = 1;

    [Description("The size of the first updates. It falls to zero by the last.")]
    [Range(0.0, 0.1, MinimumIsExclusive = true)]
    public double LearningRate { get; init; } = 0.0003;

    [Description("The age, in steps, at which an example counts half as much as the newest.")]
    [Range(1, 100_000)]
    public double HalfLife { get; init; } = 104;
}
