namespace Flusion.Core;

/// <summary>
/// A cubic Hermite spline through rising points, with the slopes of Fritsch and Carlson (1980), so that it never falls.
/// </summary>
internal sealed class MonotoneSpline
{
    private readonly double[] secants;
    private readonly double[] slopes;

    /// <param name="xs">At least three, strictly rising.</param>
    /// <param name="ys">One for each, strictly rising.</param>
    /// <param name="firstSlope">The slope at the first point; that of its neighbour if null or not finite.</param>
    /// <param name="lastSlope">The same for the last point.</param>
    public MonotoneSpline(double[] xs, double[] ys, double? firstSlope, double? lastSlope)
    {
        secants = new double[xs.Length - 1];
        slopes = new double[xs.Length];
        for (var i = 0; i < secants.Length; i++)
        {
            secants[i] = (ys[i + 1] - ys[i]) / (xs[i + 1] - xs[i]);
            slopes[i] = i > 0 ? (secants[i - 1] + secants[i]) / 2 : 0;
        }

        slopes[0] = firstSlope is { } first && double.IsFinite(first) ? first : slopes[1];
        slopes[^1] = lastSlope is { } last && double.IsFinite(last) ? last : slopes[^2];
        for (var i = 0; i < secants.Length; i++)
        {
            var steepness = double.Hypot(slopes[i], slopes[i + 1]) / secants[i];
            if (steepness > 3)
            {
                slopes[i] *= 3 / steepness;
                slopes[i + 1] *= 3 / steepness;
            }
        }
    }

    /// <summary>
    /// How much of a segment's rise, from 0 to 1, lies within the first <paramref name="fraction"/> of its width.
    /// </summary>
    public double ShareOfRise(int segment, double fraction)
    {
        var rest = 1 - fraction;
        var bend = ((slopes[segment] * rest) - (slopes[segment + 1] * fraction)) / secants[segment];
        return (fraction * fraction * (1 + (2 * rest))) + (fraction * rest * bend);
    }
}
