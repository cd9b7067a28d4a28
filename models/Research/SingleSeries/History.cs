namespace Flusion.Models.Research.SingleSeries;

/// <summary>What a model of one place is fitted to: evenly spaced values without gaps, up to the newest.</summary>
/// <param name="Values">The signal being forecast.</param>
/// <param name="StepDays">The days from one value to the next.</param>
internal sealed record History(double[] Values, int StepDays = 1)
{
    /// <summary>Other signals on the same dates, by name.</summary>
    public IReadOnlyDictionary<string, double[]> Covariates { get; init; } = new Dictionary<string, double[]>();

    /// <summary>The place's residents, if known.</summary>
    public double? Population { get; init; }

    public int Count => Values.Length;

    /// <summary>A series on evenly spaced dates. Gaps are bridged by straight lines, and its ends are held.</summary>
    public static double[] Resample(TimeSeries series, DateOnly first, int stepDays, int count)
    {
        var known = series.Observed().ToArray();
        var values = new double[count];
        for (int index = 0, next = 0; index < count; index++)
        {
            var day = first.DayNumber + (index * stepDays);
            while (next < known.Length && known[next].Date.DayNumber <= day)
            {
                next++;
            }

            var before = known[Math.Max(0, next - 1)];
            var after = known[Math.Min(next, known.Length - 1)];
            var share =
                before.Date == after.Date
                    ? 0
                    : (day - before.Date.DayNumber) / (double)(after.Date.DayNumber - before.Date.DayNumber);
            values[index] = before.Value + (share * (after.Value - before.Value));
        }

        return values;
    }
}
