namespace Flusion.Models.Answering;

/// <summary>Will a series pass a limit, in each step ahead and by then?</summary>
internal static class ThresholdQuestion
{
    /// <returns>Null if no step has a limit.</returns>
    public static ThresholdChances? Answer(
        SeriesThreshold threshold,
        SeriesPaths paths,
        IReadOnlyList<DateOnly> ahead,
        Round round
    )
    {
        var hasPassed = new bool[paths.Count];
        var steps = new List<StepChance>();
        foreach (var date in ahead)
        {
            var limit = threshold.LimitAt(date);
            if (double.IsNaN(limit))
            {
                continue;
            }

            var draws = paths[date]!;
            var above = 0;
            for (var path = 0; path < draws.Length; path++)
            {
                var isAbove = draws[path] > limit;
                above += isAbove ? 1 : 0;
                hasPassed[path] |= isAbove;
            }

            double count = draws.Length;
            steps.Add(
                new StepChance(
                    date,
                    round.HorizonOf(date) + 1,
                    limit,
                    above / count,
                    hasPassed.AsSpan().Count(true) / count
                )
            );
        }

        return steps.Count > 0 ? new ThresholdChances(threshold, steps) : null;
    }
}
