using MathNet.Numerics.Distributions;

namespace Flusion.Core;

/// <summary>The standard normal's quantile at a level.</summary>
internal static class NormalScore
{
    // The levels 0 and 1 have no finite score.
    private const double Outermost = 1e-7;

    public static double Of(QuantileLevel level) =>
        Normal.InvCDF(0, 1, Math.Clamp(level.Value, Outermost, 1 - Outermost));
}
