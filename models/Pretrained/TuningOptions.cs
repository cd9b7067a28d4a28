using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Flusion.Models.Pretrained;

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
    public double LearningRate { get; init; } = 0.0011;

    [Description("The age, in years, at which an example counts half as much as the newest.")]
    [Range(0.1, 1000)]
    public double HalfLife { get; init; } = 8;

    [Description("Prefer this time of year: the standard deviation, in weeks, of a bell-shaped weight.")]
    [Range(0.5, 1000)]
    public double FocusWeeks { get; init; } = 14;

    [Description("The weight of an example of the signal being forecast, where one of a related signal has 1.")]
    [Range(0.001, 1000)]
    public double OwnWeight { get; init; } = 2;
}
