namespace Flusion.Evaluation;

/// <summary>The three parts of the weighted interval score, which add up to it.</summary>
internal readonly record struct IntervalScoreParts(double Dispersion, double Overprediction, double Underprediction)
{
    public double Total => Dispersion + Overprediction + Underprediction;
}

/// <summary>
/// The weighted interval score (WIS) of Bracher et al. (2021), in the units of the forecast. Lower is better.
/// </summary>
internal static class WeightedIntervalScore
{
    private const double LevelTolerance = 1e-9;

    public static double Of(QuantilePrediction prediction, double observed) =>
        Of(prediction.Levels.Values, prediction.Values.AsSpan(), observed);

    /// <summary>Twice the mean pinball loss, which is the WIS when the levels form central intervals.</summary>
    public static double Of(ReadOnlySpan<double> levels, ReadOnlySpan<double> quantiles, double observed)
    {
        var pinballLoss = 0.0;
        for (var i = 0; i < levels.Length; i++)
        {
            pinballLoss += ((observed <= quantiles[i] ? 1 : 0) - levels[i]) * (quantiles[i] - observed);
        }

        return 2 * pinballLoss / levels.Length;
    }

    /// <summary>The levels must form central intervals, with or without a median.</summary>
    public static IntervalScoreParts Parts(QuantilePrediction prediction, double observed)
    {
        var levels = prediction.Levels.Values;
        var quantiles = prediction.Values;
        double dispersion = 0,
            overprediction = 0,
            underprediction = 0;
        for (int lower = 0, upper = levels.Length - 1; lower <= upper; lower++, upper--)
        {
            var weight = lower == upper ? 0.5 : 1;
            dispersion += levels[lower] * (quantiles[upper] - quantiles[lower]);
            overprediction += weight * Math.Max(quantiles[lower] - observed, 0);
            underprediction += weight * Math.Max(observed - quantiles[upper], 0);
        }

        var intervals = levels.Length / 2.0;
        return new IntervalScoreParts(dispersion / intervals, overprediction / intervals, underprediction / intervals);
    }

    public static bool FormIntervals(QuantileLevelSet levels)
    {
        var values = levels.Values;
        for (var i = 0; i < values.Length; i++)
        {
            if (Math.Abs(values[i] + values[^(i + 1)] - 1) > LevelTolerance)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The levels that would complete the central intervals.</summary>
    public static IReadOnlyList<QuantileLevel> MissingPartners(QuantileLevelSet levels) =>
        [.. levels.Select(level => level.Partner).Where(partner => levels.IndexOf(partner) < 0).Reverse()];
}
