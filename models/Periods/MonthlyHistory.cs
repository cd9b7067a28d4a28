namespace Flusion.Models.Periods;

/// <summary>
/// A monthly series on the fourth-root scale, divided by its mean, with what each month knew of the seasons.
/// </summary>
internal sealed class MonthlyHistory
{
    public const int Year = 12;

    private const double Offset = 0.375;

    // Each year further back counts this much of the one after it.
    private const double YearWeight = 0.8;

    private readonly double[] values;
    private readonly double offset;

    public MonthlyHistory(TimeSeries series, bool areCounts)
    {
        var observed = series.Observed().Select(row => row.Value).ToList();
        offset = areCounts ? Offset : Math.Max(1e-9, 0.01 * observed.Average());
        Scale = observed.Average(Root);
        values = [.. series.Values.ToArray().Select(value => Root(value) / Scale)];
        Last = series.LastObservedIndex;
    }

    public int Last { get; }

    /// <summary>The mean of the fourth roots.</summary>
    public double Scale { get; }

    public double this[int month] => (uint)month < (uint)values.Length ? values[month] : double.NaN;

    /// <summary>The value on the original scale.</summary>
    public double Restore(double value) => Math.Max(0, Math.Pow(Math.Max(0, value) * Scale, 4) - offset);

    /// <summary>The mean of the twelve months up to one, or of as many as there are.</summary>
    public double LevelAt(int origin)
    {
        var recent = Enumerable.Range(origin - Year + 1, Year).Select(month => this[month]).Where(double.IsFinite);
        return recent.DefaultIfEmpty(double.NaN).Average();
    }

    /// <summary>How far a month lay above the level of its year, in the years before; 0 if there are none.</summary>
    /// <param name="month">The month.</param>
    /// <param name="origin">The newest month that may be used.</param>
    public double SeasonalEffect(int month, int origin)
    {
        var sum = 0.0;
        var weightSum = 0.0;
        var weight = 1.0;
        for (var earlier = month - Year; earlier >= 0 && origin >= Year - 1; earlier -= Year)
        {
            // The year around that month, as far as the data reach.
            var level = LevelAt(Math.Clamp(earlier + (Year / 2), Year - 1, origin));
            if (earlier <= origin && double.IsFinite(this[earlier] - level))
            {
                sum += weight * (this[earlier] - level);
                weightSum += weight;
            }

            weight *= YearWeight;
        }

        // One year alone is half chance.
        return sum / (weightSum + 0.3);
    }

    private double Root(double value) => Math.Pow(value + offset, 0.25);
}
