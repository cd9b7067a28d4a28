using System.Runtime.CompilerServices;

namespace Flusion.Models.Pretrained;

/// <summary>
/// The method of analogues. A season may come early or late, so each earlier year is shifted to where it most resembles
/// the newest values, and what followed is averaged.
/// </summary>
internal static class SimilarYears
{
    // A stretch at another level counts as a quarter as far away as one of another shape.
    private const float LevelDiscount = 0.75f;

    // The squared distance that the furthest shift costs, and the least that any stretch has.
    private const float ShiftCost = 0.02f;
    private const float LeastDistance = 0.002f;

    /// <summary>Writes the mean change up to each offset, and returns the distance of the closest stretch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static float Follow(EarlierYears years, Span<float> changes)
    {
        var mean = new RunningMeans(stackalloc float[changes.Length], stackalloc float[changes.Length]);
        var (compared, mostShift, stride) = years.IsWeekly ? (8, 8, 2) : (5, 1, 1);
        var newest = years.LogsFrom(1 - compared, compared);
        var closest = float.NaN;
        for (var back = 1; back <= years.Count; back++)
        {
            var (best, bestEnd) = (float.PositiveInfinity, 0);
            for (var shift = -mostShift; shift <= mostShift; shift += stride)
            {
                var end = shift - years.Lag(back);
                var distance =
                    SquaredDistance(years.LogsFrom(end + 1 - compared, compared), newest)
                    + (ShiftCost * shift * shift / (mostShift * mostShift));
                if (end < 0 && distance < best)
                {
                    (best, bestEnd) = (distance, end);
                }
            }

            if (float.IsFinite(best))
            {
                WriteChanges(years, bestEnd, changes);
                mean.Add(changes, 1 / (best * MathF.Sqrt(best)));
                closest = float.MinNumber(closest, best);
            }
        }

        mean.WriteTo(changes);
        return MathF.Sqrt(closest);
    }

    /// <summary>The earlier year is laid on the present one so that their last two values agree on average.</summary>
    private static void WriteChanges(EarlierYears years, int end, Span<float> changes)
    {
        var gap = years[end] - years[0];
        var previousGap = years[end - 1] - years[-1];
        var start = float.IsNaN(previousGap) ? gap : (gap + previousGap) / 2;
        for (var offset = 0; offset < changes.Length; offset++)
        {
            changes[offset] = years[end + offset] - start;
        }
    }

    /// <returns>NaN if the stretches share under two values, or not their last.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float SquaredDistance(ReadOnlySpan<float> earlier, ReadOnlySpan<float> newest)
    {
        float sum = 0,
            squares = 0,
            count = 0;
        for (var i = 0; i < newest.Length; i++)
        {
            var gap = earlier[i] - newest[i];
            if (!float.IsNaN(gap))
            {
                sum += gap;
                squares += gap * gap;
                count++;
            }
        }

        var meanGap = sum / count;
        return count < 2 || float.IsNaN(earlier[^1] + newest[^1])
            ? float.NaN
            : (squares / count) - (LevelDiscount * meanGap * meanGap) + LeastDistance;
    }
}
