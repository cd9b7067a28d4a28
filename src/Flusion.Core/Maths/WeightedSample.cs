namespace Flusion.Core;

/// <summary>
/// Values with positive weights, which need not sum to 1. Each stands at the middle of its share of the total weight.
/// </summary>
internal sealed class WeightedSample
{
    private readonly double[] values;
    private readonly double[] weights;
    private readonly double[] positions;

    /// <summary>Copies at least one value, and a weight for each.</summary>
    public WeightedSample(ReadOnlySpan<double> values, ReadOnlySpan<double> weights)
    {
        (this.values, this.weights, positions) = (values.ToArray(), weights.ToArray(), new double[values.Length]);
        Array.Sort(this.values, this.weights);
        var total = this.weights.Sum();
        var below = 0.0;
        for (var i = 0; i < positions.Length; i++)
        {
            this.weights[i] /= total;
            positions[i] = below + (this.weights[i] / 2);
            below += this.weights[i];
        }
    }

    /// <summary>Linear between the values, and the least or the greatest of them beyond.</summary>
    public double Quantile(double level)
    {
        var above = Array.BinarySearch(positions, level);
        if (above >= 0)
        {
            return values[above];
        }

        above = ~above;
        return above == 0 ? values[0]
            : above == values.Length ? values[^1]
            : values[above - 1]
                + (
                    (values[above] - values[above - 1])
                    * (level - positions[above - 1])
                    / (positions[above] - positions[above - 1])
                );
    }

    /// <summary>
    /// The mean of the middle half of the weight: almost as safe from outliers as the median, and steadier.
    /// </summary>
    public double InterquartileMean()
    {
        var sum = 0.0;
        for (var i = 0; i < values.Length; i++)
        {
            var inside =
                Math.Min(0.75, positions[i] + (weights[i] / 2)) - Math.Max(0.25, positions[i] - (weights[i] / 2));
            sum += Math.Max(0, inside) * values[i];
        }

        return 2 * sum;
    }
}
