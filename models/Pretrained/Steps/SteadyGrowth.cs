namespace Flusion.Models.Pretrained;

/// <summary>
/// A series that has grown at about one rate, with no earlier year to say when that ends. Most rises that the networks
/// have seen turned soon, but nothing in such a series says that this one will. So over the first steps its median does
/// not fall, and its 95% interval holds the continued growth.
/// </summary>
/// <param name="Rate">The growth of the logarithm per step.</param>
internal sealed record SteadyGrowth(double Rate)
{
    private const int Steps = 4;

    // The continued growth lies this far, on the log scale, inside the interval.
    private const double Margin = 0.05;

    // This many rises in a row count, if none is more than this many times another.
    private const int Rises = 4;
    private const double MostUnevenness = 2;

    /// <summary>The series' steady growth, if it has any.</summary>
    public static SteadyGrowth? Of(SeriesReading reading)
    {
        var values = reading.Past.Values;
        if (values.Length <= Rises || !(values[Rises] > 0) || IsSeasonal(reading))
        {
            return null;
        }

        var (least, most) = (double.PositiveInfinity, 0.0);
        for (var age = 0; age < Rises; age++)
        {
            // Rounding to whole cases may have moved each rise by about this much.
            var rounding = float.IsInteger(values[age + 1]) ? 0.5 / values[age + 1] : 0;
            var rise = values[age] > values[age + 1] ? Math.Log(values[age] / values[age + 1]) : double.NaN;
            (least, most) = (Math.Min(least, rise + rounding), Math.Max(most, rise - rounding));
        }

        return most <= MostUnevenness * least ? new SteadyGrowth(Math.Log(values[0] / values[Rises]) / Rises) : null;
    }

    /// <summary>Raises the networks' quantiles where they break that rule.</summary>
    public void Apply(StepForecast forecast)
    {
        const int Median = StepOutputs.LevelCount / 2;
        var earlierMedian = 0f;
        for (var step = 1; step <= Math.Min(Steps, forecast.Steps); step++)
        {
            var changes = forecast.ChangesAt(step);
            var lift = Math.Max(0, earlierMedian - changes[Median]);
            for (var level = 0; level < changes.Length; level++)
            {
                var least =
                    StepOutputs.Levels.Values[level] >= 0.975 ? (Rate * step) + Margin : double.NegativeInfinity;
                changes[level] = (float)Math.Max(changes[level] + lift, least);
            }

            earlierMedian = changes[Median];
        }
    }

    /// <summary>Whether earlier years have been at least a quarter as high at this time, and did not all rise on.</summary>
    private static bool IsSeasonal(SeriesReading reading) =>
        reading.Years.At(0, asChange: false).Highest > -Math.Log(4)
        && !(reading.Years.At(Steps, asChange: true).Lowest > 0);
}
