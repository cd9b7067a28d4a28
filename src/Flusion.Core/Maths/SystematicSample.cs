namespace Flusion.Core;

/// <summary>
/// Draws from weighted items at evenly spaced points of their cumulative weight, so that each item is taken within one
/// of the number of times that its weight calls for.
/// </summary>
internal static class SystematicSample
{
    /// <summary>The indexes of the items drawn, in rising order.</summary>
    /// <param name="weights">Not negative, with a positive sum.</param>
    /// <param name="count">The number of draws.</param>
    /// <param name="offset">Where each draw lies within its share of the total, between 0 and 1.</param>
    public static int[] Of(ReadOnlySpan<double> weights, int count, double offset = 0.5)
    {
        var total = 0.0;
        foreach (var weight in weights)
        {
            total += weight;
        }

        var drawn = new int[count];
        var index = 0;
        var cumulative = weights[0];
        for (var draw = 0; draw < count; draw++)
        {
            var point = (draw + offset) / count * total;
            while ((cumulative < point || cumulative == 0) && index < weights.Length - 1)
            {
                index++;
                cumulative += weights[index];
            }

            drawn[draw] = index;
        }

        return drawn;
    }
}
