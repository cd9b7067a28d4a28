namespace Flusion.Core;

/// <summary>Means and medians under positive weights, which need not sum to 1.</summary>
internal static class WeightedAverage
{
    // Weights such as 0.1 + 0.2 + 0.2 make exactly half in decimals, but not in binary.
    private const double HalfTolerance = 1e-12;

    public static double Mean(ReadOnlySpan<double> values, ReadOnlySpan<double> weights)
    {
        var sum = 0.0;
        var total = 0.0;
        var least = values[0];
        var most = values[0];
        for (var i = 0; i < values.Length; i++)
        {
            sum += weights[i] * values[i];
            total += weights[i];
            (least, most) = (Math.Min(least, values[i]), Math.Max(most, values[i]));
        }

        // Rounding must not move the mean of equal values, which a later floor or ceiling would turn into a whole unit.
        return Math.Min(most, Math.Max(least, sum / total));
    }

    /// <summary>
    /// The first value whose cumulative weight passes half, averaged with the one before if that reached exactly half,
    /// as in R's matrixStats without interpolation. Equal weights give the ordinary median. Sorts both spans in place.
    /// </summary>
    public static double Median(Span<double> values, Span<double> weights)
    {
        values.Sort(weights);
        var total = 0.0;
        foreach (var weight in weights)
        {
            total += weight;
        }

        var cumulative = 0.0;
        for (var i = 0; i < values.Length - 1; i++)
        {
            cumulative += weights[i];
            var pastHalf = (cumulative / total) - 0.5;
            if (pastHalf >= -HalfTolerance)
            {
                return pastHalf > HalfTolerance ? values[i] : (values[i] + values[i + 1]) / 2;
            }
        }

        return values[^1];
    }
}
