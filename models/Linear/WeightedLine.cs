using Flusion.Models.Fitting;

namespace Flusion.Models.Linear;

/// <summary>
/// A weighted least-squares fit with an intercept. A missing feature counts as its mean, in the fit and afterwards.
/// </summary>
internal sealed class WeightedLine
{
    private readonly double intercept;
    private readonly double[] means;
    private readonly double[] slopes;

    /// <param name="features">One row after another; there may be no column at all.</param>
    /// <param name="targets">One for each row; at least one.</param>
    /// <param name="weights">Positive, and one for each row.</param>
    /// <param name="ridge">Shrinks the slopes: that of a lone feature is divided by 1 + this.</param>
    public WeightedLine(float[] features, double[] targets, double[] weights, double ridge = 0)
    {
        var width = features.Length / targets.Length;
        intercept = WeightedAverage.Mean(targets, weights);
        means = [.. Enumerable.Range(0, width).Select(column => MeanOf(features, column, width, weights))];

        var equations = new NormalEquations(width);
        var centred = new double[width];
        for (var row = 0; row < targets.Length; row++)
        {
            var root = Math.Sqrt(weights[row]);
            for (var column = 0; column < width; column++)
            {
                centred[column] = root * Centred(features[(row * width) + column], column);
            }

            equations.Add(root * (targets[row] - intercept), centred);
        }

        if (ridge > 0 && width > 0)
        {
            AddRidge(equations, ridge);
        }

        // The pseudo-inverse gives a constant column no weight, and shares it among columns that repeat each other.
        slopes = width == 0 ? [] : (equations.InverseGram() * equations.Gradient).ToArray();
    }

    public double Predict(float[] features, int row)
    {
        var sum = intercept;
        for (var column = 0; column < slopes.Length; column++)
        {
            sum += slopes[column] * Centred(features[(row * slopes.Length) + column], column);
        }

        return sum;
    }

    /// <summary>For each feature, a made-up row in which it alone moves, and the target does not.</summary>
    private static void AddRidge(NormalEquations equations, double ridge)
    {
        var squares = equations.Gram().Diagonal();
        for (var column = 0; column < squares.Count; column++)
        {
            var row = new double[squares.Count];
            row[column] = Math.Sqrt(ridge * squares[column]);
            equations.Add(0, row);
        }
    }

    // Rounded like the features, so that a constant column is exactly zero once centred.
    private static double MeanOf(float[] features, int column, int width, double[] weights)
    {
        var sum = 0.0;
        var total = 0.0;
        for (var row = 0; row < weights.Length; row++)
        {
            var value = features[(row * width) + column];
            if (float.IsFinite(value))
            {
                sum += weights[row] * value;
                total += weights[row];
            }
        }

        return total > 0 ? (float)(sum / total) : 0;
    }

    private double Centred(float value, int column) => float.IsFinite(value) ? value - means[column] : 0;
}
