namespace Flusion.Models.Answering;

/// <summary>The highest period of each path. A period that is not drawn counts as it was reported.</summary>
internal sealed class PathPeaks
{
    /// <param name="reported">The values so far.</param>
    /// <param name="paths">The periods to come, and any that are still being reported.</param>
    /// <param name="dates">
    /// The periods in which the peak is sought, in order. Of equal values, the first counts.
    /// </param>
    public PathPeaks(TimeSeries reported, SeriesPaths paths, IReadOnlyList<DateOnly> dates)
    {
        var heights = new double[paths.Count];
        var positions = new int[paths.Count];
        Array.Fill(heights, double.NegativeInfinity);
        var highestReported = double.NegativeInfinity;
        foreach (var (position, date) in dates.Index())
        {
            var drawn = paths[date];
            var value = reported[date];
            if (drawn is null && !(value > highestReported))
            {
                continue;
            }

            highestReported = drawn is null ? value : highestReported;
            for (var path = 0; path < heights.Length; path++)
            {
                var height = drawn is null ? value : drawn[path];
                if (height > heights[path])
                {
                    heights[path] = height;
                    positions[path] = position;
                }
            }
        }

        Heights = heights;
        Positions = positions;
    }

    /// <summary>The height of each path's peak.</summary>
    public double[] Heights { get; }

    /// <summary>The position of each path's peak among the dates.</summary>
    public int[] Positions { get; }
}
