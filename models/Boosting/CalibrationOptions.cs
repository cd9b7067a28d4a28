using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Flusion.Models.Boosting;

/// <summary>
/// The second stage of a calibrated fit, which learns each quantile of the bags' errors in seasons that they have not
/// seen.
/// </summary>
internal sealed record CalibrationOptions
{
    [Description(
        "Both stages learn the change ÷ step^power, which makes near and far steps alike: 0.5 suits a random walk, "
            + "1 a trend."
    )]
    [Range(0.0, 2.0)]
    public double StepPower { get; init; } = 0.7;

    [Description("The most errors to learn from, sampled evenly from the bags.")]
    [Range(100, 100_000_000)]
    public int Rows { get; init; } = 40_000;

    [Inline]
    public TreeOptions Trees { get; init; } = new();
}
