namespace Flusion.Models.Doubts;

/// <summary>
/// How a place's correct reports scatter around its level. A rate or a share is taken to be a count in other units, so
/// the variance is in proportion to the level.
/// </summary>
/// <param name="Dispersion">
/// The variance ÷ the level; 1 for a Poisson count. It is the size of one chance event.
/// </param>
/// <param name="Resolution">The step between values that can be reported, such as 1 or 0.01.</param>
internal readonly record struct SamplingNoise(double Dispersion, double Resolution)
{
    private const double CoarsestResolution = 100;
    private const double FinestResolution = 1e-8;
    private const double MedianOfChiSquare = 0.455;

    /// <summary>The variance of a second difference of independent values with variance 1.</summary>
    private const double SecondDifferenceVariance = 6;

    /// <summary>Added before a logarithm is taken, so that zero has one.</summary>
    public double Offset => Dispersion / 2;

    /// <summary>Learns from second differences at the place's lower levels, where chance outweighs the trend.</summary>
    public static SamplingNoise Of(double[] values, SignalUnit unit)
    {
        var levels = new List<double>();
        var estimates = new List<double>();
        for (var i = 2; i < values.Length; i++)
        {
            var level = (values[i] + values[i - 1] + values[i - 2]) / 3;
            var difference = values[i] - (2 * values[i - 1]) + values[i - 2];
            var isRepeat = values[i] == values[i - 1] && values[i] == values[i - 2];
            if (level > 0 && !isRepeat)
            {
                levels.Add(level);
                estimates.Add(difference * difference / level / SecondDifferenceVariance);
            }
        }

        var byLevel = estimates.ToArray();
        Array.Sort(levels.ToArray(), byLevel);
        var atLowerLevels = byLevel[..Math.Min(byLevel.Length, Math.Max(20, byLevel.Length / 2))];
        var estimate = atLowerLevels.Length > 0 ? SampleQuantile.Of(atLowerLevels, 0.5) / MedianOfChiSquare : 0;

        var resolution = ResolutionOf(values);
        var oneEvent = Math.Max(Math.Min(1, resolution), unit == SignalUnit.Count ? 0 : OneEventIn(values));
        return new SamplingNoise(Math.Max(estimate, oneEvent), resolution);
    }

    /// <summary>The largest power of ten of which every value is a multiple.</summary>
    public static double ResolutionOf(ReadOnlySpan<double> values)
    {
        var resolution = CoarsestResolution;
        foreach (var value in values)
        {
            while (resolution > FinestResolution && Math.Abs(Math.IEEERemainder(value, resolution)) > 1e-9 * value)
            {
                resolution /= 10;
            }
        }

        return resolution;
    }

    public double Log(double value) => Math.Log(value + Offset);

    public double FromLog(double log) => Math.Max(0, Math.Exp(log) - Offset);

    /// <summary>The variance of a report's logarithm at a level.</summary>
    public double LogVariance(double level) => Dispersion / (level + Offset);

    /// <summary>The probability of a report, given a level whose logarithm is uncertain.</summary>
    /// <remarks>
    /// The report's variance is dispersion × level + logVariance × level², as for a negative binomial count. Zero has
    /// that distribution's probability. Other values are normal on the scale on which this variance is constant.
    /// </remarks>
    public double Probability(double report, double level, double logVariance)
    {
        if (report == 0)
        {
            return Math.Pow(1 + (logVariance * level / Dispersion), -1 / logVariance);
        }

        var deviations = Stabilised(report, logVariance) - Stabilised(level, logVariance);
        var shifted = report + Offset;
        var variance = (Dispersion * shifted) + (logVariance * shifted * shifted);
        var density = Math.Exp(-deviations * deviations / 2) / Math.Sqrt(2 * Math.PI * variance);
        return Math.Min(1, Resolution * density);
    }

    private double Stabilised(double value, double logVariance) =>
        2 * Math.Asinh(Math.Sqrt(logVariance * (value + Offset) / Dispersion)) / Math.Sqrt(logVariance);

    /// <summary>In a rate that is often zero, the smallest other value stands for one event.</summary>
    private static double OneEventIn(double[] values)
    {
        var returnsFromZero = 0;
        var smallest = double.PositiveInfinity;
        for (var i = 1; i < values.Length; i++)
        {
            if (values[i] > 0)
            {
                smallest = Math.Min(smallest, values[i]);
                returnsFromZero += values[i - 1] == 0 ? 1 : 0;
            }
        }

        return returnsFromZero >= 3 ? smallest : 0;
    }
}
