namespace Flusion.Evaluation;

/// <summary>Where an observation fell among a forecast's quantiles.</summary>
internal static class QuantileCalibration
{
    /// <summary>From -1 to 1; positive when the forecast was too high.</summary>
    public static double Bias(QuantilePrediction prediction, double observed)
    {
        var levels = prediction.Levels.Values;
        var quantiles = prediction.Values;
        var median = Median(prediction);
        if (observed < median)
        {
            var highestBelow = quantiles.Length - 1;
            while (highestBelow >= 0 && quantiles[highestBelow] > observed)
            {
                highestBelow--;
            }

            return highestBelow < 0 ? 1 : 1 - (2 * levels[highestBelow]);
        }

        var lowestAbove = 0;
        while (lowestAbove < quantiles.Length && quantiles[lowestAbove] < observed)
        {
            lowestAbove++;
        }

        return observed == median ? 0
            : lowestAbove == quantiles.Length ? -1
            : 1 - (2 * levels[lowestAbove]);
    }

    /// <summary>
    /// Whether the central interval of a nominal coverage, such as 0.9, holds the observation, ends included; null
    /// without it.
    /// </summary>
    public static bool? IntervalCovers(QuantilePrediction prediction, double nominal, double observed)
    {
        var lower = prediction.At((1 - nominal) / 2);
        var upper = prediction.At((1 + nominal) / 2);
        if (double.IsNaN(lower) || double.IsNaN(upper))
        {
            return null;
        }

        return lower <= observed && observed <= upper;
    }

    // Without the level 0.5, the middle of the innermost interval stands in for the median.
    private static double Median(QuantilePrediction prediction) =>
        (prediction.Values[(prediction.Values.Length - 1) / 2] + prediction.Values[prediction.Values.Length / 2]) / 2;
}
