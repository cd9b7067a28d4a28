namespace Flusion.Evaluation;

/// <summary>
/// How often observations fell below each quantile and inside each central interval, counted in one pass.
/// </summary>
internal sealed class CoverageCounts
{
    private readonly SortedDictionary<double, (int Forecasts, int AtOrBelow, int Inside)> byLevel = [];

    /// <param name="scores">Their levels form central intervals, as the scorer ensures.</param>
    public CoverageCounts(IEnumerable<TaskScore> scores)
    {
        QuantileLevelSet? levels = null;
        (int Forecasts, int AtOrBelow, int Inside)[] counts = [];
        foreach (var score in scores)
        {
            if (score is not { Quantiles: { Values: var quantiles } prediction, Outcome.Value: var observed })
            {
                continue;
            }

            if (!prediction.Levels.Equals(levels))
            {
                Add(levels, counts);
                (levels, counts) = (prediction.Levels, new (int, int, int)[quantiles.Length]);
            }

            for (var i = 0; i < counts.Length; i++)
            {
                counts[i].Forecasts++;
                counts[i].AtOrBelow += observed <= quantiles[i] ? 1 : 0;
                counts[i].Inside += quantiles[i] <= observed && observed <= quantiles[^(i + 1)] ? 1 : 0;
            }
        }

        Add(levels, counts);
    }

    public IEnumerable<double> Levels => byLevel.Keys;

    public double AtOrBelow(QuantileLevel level) =>
        byLevel.TryGetValue(level.Value, out var count) ? (double)count.AtOrBelow / count.Forecasts : double.NaN;

    /// <summary>The coverage of the central interval that starts at this level.</summary>
    public double Inside(QuantileLevel lower) =>
        byLevel.TryGetValue(lower.Value, out var count) ? (double)count.Inside / count.Forecasts : double.NaN;

    private void Add(QuantileLevelSet? levels, (int Forecasts, int AtOrBelow, int Inside)[] counts)
    {
        for (var i = 0; i < levels?.Count; i++)
        {
            var (forecasts, atOrBelow, inside) = byLevel.GetValueOrDefault(levels.Values[i]);
            byLevel[levels.Values[i]] = (
                forecasts + counts[i].Forecasts,
                atOrBelow + counts[i].AtOrBelow,
                inside + counts[i].Inside
            );
        }
    }
}
