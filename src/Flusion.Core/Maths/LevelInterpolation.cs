using MathNet.Numerics.Interpolation;

namespace Flusion.Core;

/// <summary>
/// Fills in quantiles between and beyond fitted levels, on straight lines against the normal's quantiles.
/// </summary>
internal static class LevelInterpolation
{
    public static double[] Apply(QuantileLevelSet fitted, double[] sortedValues, QuantileLevelSet wanted)
    {
        if (fitted.Equals(wanted))
        {
            return sortedValues;
        }

        var line = LinearSpline.InterpolateSorted([.. fitted.Select(NormalScore.Of)], sortedValues);
        return [.. wanted.Select(level => line.Interpolate(NormalScore.Of(level)))];
    }
}
