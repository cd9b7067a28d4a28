namespace Flusion.Core;

/// <summary>
/// A whole distribution through a few quantiles, built as the hubverse's distfromq builds it: repeated values become
/// point masses, a monotone spline of the CDF joins the others, and a parametric tail continues each end.
/// </summary>
internal sealed class QuantileFunction
{
    private const double SameValue = 1e-6;
    private const int InnerPointsPerSegment = 20;

    // The corners of a polyline that never falls. A point mass is two corners with one value.
    private readonly double[] cornerValues;
    private readonly double[] cornerLevels;
    private readonly DistributionTail? lowerTail;
    private readonly DistributionTail? upperTail;
    private readonly double discreteMass;

    public QuantileFunction(QuantilePrediction prediction, TailFamily tails = TailFamily.Normal)
        : this(prediction.Levels.Values, prediction.Values.AsSpan(), tails) { }

    /// <param name="levels">Distinct levels in rising order.</param>
    /// <param name="values">A finite value for each. Crossing ones are sorted.</param>
    /// <param name="tails">The shape beyond the outermost levels.</param>
    public QuantileFunction(
        ReadOnlySpan<double> levels,
        ReadOnlySpan<double> values,
        TailFamily tails = TailFamily.Normal
    )
    {
        var runs = RunsOf(levels, values, tails);
        if (runs.Count <= 2)
        {
            var below = runs[0].LastLevel;
            var above = 1 - runs[^1].FirstLevel;
            var boundary = below + above > 0 ? below / (below + above) : 0.5;
            cornerValues = [runs[0].Value, runs[0].Value, runs[^1].Value, runs[^1].Value];
            cornerLevels = [0, boundary, boundary, 1];
            return;
        }

        // Levels within the continuous part, which is what remains once the point masses are taken out.
        var continuous = new double[runs.Count];
        for (var i = 0; i < runs.Count; i++)
        {
            continuous[i] = runs[i].FirstLevel - discreteMass;
            discreteMass += runs[i].LastLevel - runs[i].FirstLevel;
        }

        continuous = Array.ConvertAll(continuous, level => level / (1 - discreteMass));
        lowerTail =
            runs[0].FirstLevel > 0
                ? new DistributionTail(tails, (continuous[0], runs[0].Value), (continuous[1], runs[1].Value))
                : null;
        upperTail =
            runs[^1].LastLevel < 1
                ? new DistributionTail(tails, (continuous[^1], runs[^1].Value), (continuous[^2], runs[^2].Value))
                : null;
        var spline = new MonotoneSpline(
            [.. runs.Select(run => run.Value)],
            continuous,
            lowerTail?.Density(runs[0].Value),
            upperTail?.Density(runs[^1].Value)
        );
        (cornerValues, cornerLevels) = Corners(runs, spline);
    }

    /// <summary>The value at a level from 0 to 1. A tail is infinite at 0 or 1 itself, and may be negative.</summary>
    public double At(double level)
    {
        if (level < cornerLevels[0] && lowerTail is not null)
        {
            return Math.Min(cornerValues[0], lowerTail.At(level / (1 - discreteMass)));
        }

        if (level > cornerLevels[^1] && upperTail is not null)
        {
            return Math.Max(cornerValues[^1], upperTail.At((level - discreteMass) / (1 - discreteMass)));
        }

        return Interpolate(cornerLevels, cornerValues, level, takeLast: false);
    }

    /// <summary>The probability of <paramref name="value"/> or less.</summary>
    public double Cdf(double value) => Cumulative(value, inclusive: true);

    /// <summary>
    /// The probability of less than <paramref name="value"/>. It differs from <see cref="Cdf"/> at a point mass.
    /// </summary>
    public double ProbabilityBelow(double value) => Cumulative(value, inclusive: false);

    private double Cumulative(double value, bool inclusive)
    {
        if (value < cornerValues[0])
        {
            return Math.Min(cornerLevels[0], (lowerTail?.Cdf(value) ?? 0) * (1 - discreteMass));
        }

        if (value > cornerValues[^1])
        {
            return Math.Max(cornerLevels[^1], 1 - ((1 - (upperTail?.Cdf(value) ?? 1)) * (1 - discreteMass)));
        }

        return Interpolate(cornerValues, cornerLevels, value, takeLast: inclusive);
    }

    private static List<Run> RunsOf(ReadOnlySpan<double> levels, ReadOnlySpan<double> values, TailFamily tails)
    {
        if (values.IsEmpty || values.Length != levels.Length)
        {
            throw new ArgumentException(
                $"{levels.Length} levels need as many values, at least one, but there are {values.Length}.",
                nameof(values)
            );
        }

        var sorted = values.ToArray();
        Array.Sort(sorted);
        var runs = new List<Run>(sorted.Length);
        for (int first = 0, last; first < sorted.Length; first = last + 1)
        {
            var excess = 0.0;
            for (last = first; last + 1 < sorted.Length && sorted[last + 1] - sorted[last] < SameValue; last++)
            {
                excess += sorted[last + 1] - sorted[first];
            }

            // A log-normal has nothing at or below zero, so even a lone zero holds the whole lower tail.
            var reachesDown = first == 0 && (last > first || (tails == TailFamily.LogNormal && sorted[0] <= 0));
            var reachesUp = last == sorted.Length - 1 && last > first;
            runs.Add(
                new Run(
                    sorted[first] + (excess / (last - first + 1)),
                    reachesDown ? 0 : levels[first],
                    reachesUp ? 1 : levels[last]
                )
            );
        }

        return runs;
    }

    private static (double[] Values, double[] Levels) Corners(List<Run> runs, MonotoneSpline spline)
    {
        var count = (2 * runs.Count) + (InnerPointsPerSegment * (runs.Count - 1));
        var values = new double[count];
        var levels = new double[count];
        for (int segment = 0, corner = 0; segment < runs.Count; segment++)
        {
            var from = runs[segment];
            (values[corner], levels[corner++]) = (from.Value, from.FirstLevel);
            (values[corner], levels[corner++]) = (from.Value, from.LastLevel);
            for (var point = 1; point <= InnerPointsPerSegment && segment + 1 < runs.Count; point++)
            {
                var to = runs[segment + 1];
                var fraction = point / (InnerPointsPerSegment + 1.0);
                values[corner] = from.Value + (fraction * (to.Value - from.Value));
                levels[corner++] =
                    from.LastLevel + (spline.ShareOfRise(segment, fraction) * (to.FirstLevel - from.LastLevel));
            }
        }

        return (values, levels);
    }

    // Where several corners have this x, the first or the last of them decides.
    private static double Interpolate(double[] xs, double[] ys, double x, bool takeLast)
    {
        var next = 0;
        var end = xs.Length;
        while (next < end)
        {
            var middle = (next + end) / 2;
            (next, end) = xs[middle] < x || (takeLast && xs[middle] == x) ? (middle + 1, end) : (next, middle);
        }

        if (next == xs.Length || next == 0 || xs[next] == x)
        {
            return ys[Math.Min(next, ys.Length - 1)];
        }

        return Math.Min(
            ys[next],
            ys[next - 1] + ((x - xs[next - 1]) / (xs[next] - xs[next - 1]) * (ys[next] - ys[next - 1]))
        );
    }

    /// <summary>One distinct value, and the levels over which the quantile function stays at it.</summary>
    private readonly record struct Run(double Value, double FirstLevel, double LastLevel);
}
