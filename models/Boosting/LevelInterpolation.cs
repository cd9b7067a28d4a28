using MathNet.Numerics.Distributions;
using MathNet.Numerics.Interpolation;

namespace Flusion.Models.Boosting;

/// <summary>Fills in quantiles between and beyond fitted levels, on straight lines against the normal's quantiles.</summary>
internal static class LevelInterpolation
{
    public static double[] Apply(QuantileLevelSet fitted, double[] sortedValues, QuantileLevelSet wanted)
    {
        if (fitted.Equals(wanted))
        {
            return sortedValues;
        }

        var line = LinearSpline.InterpolateSorted([.. fitted.Select(NormalScore)], sortedValues);
        return [.. wanted.Select(level => line.Interpolate(NormalScore(level)))];
    }

    // The levels 0 and 1 have no finite score.
    private static double NormalScore(QuantileLevel level) => Normal.InvCDF(0, 1, Math.Clamp(level.Value, 1e-7, 1 - 1e-7));
}
