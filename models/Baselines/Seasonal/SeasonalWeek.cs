using MathNet.Numerics.Distributions;

namespace Flusion.Models.Baselines;

/// <summary>
/// A value whose logarithm, after adding an offset, has a t distribution. What would be negative is zero.
/// </summary>
internal readonly record struct SeasonalWeek(StudentT OfLog, double Offset)
{
    // The outermost levels and draws of a heavy tail would otherwise overflow.
    private const double Outermost = 1e-3;

    public double Quantile(double level) =>
        Math.Max(
            0,
            Math.Exp(OfLog.InverseCumulativeDistribution(Math.Clamp(level, Outermost, 1 - Outermost))) - Offset
        );

    public double ProbabilityBelow(double value) =>
        value <= 0 ? 0 : OfLog.CumulativeDistribution(Math.Log(value + Offset));
}
