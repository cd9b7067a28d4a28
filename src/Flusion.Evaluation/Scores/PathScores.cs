namespace Flusion.Evaluation;

/// <summary>
/// Scores of draws that are joint over several quantities, such as the weeks of a path. Each takes, for every quantity,
/// its value on each draw. Lower is better. Both are defined as in the R package scoringRules.
/// </summary>
internal static class PathScores
{
    /// <summary>E‖X − y‖ − E‖X − X′‖ ÷ 2. For one quantity it is the continuous ranked probability score.</summary>
    public static double Energy(IReadOnlyList<double[]> draws, IReadOnlyList<double> observed)
    {
        var count = draws[0].Length;
        var paths = Enumerable.Range(0, count).Select(path => draws.Select(values => values[path]).ToArray()).ToArray();
        double[] outcome = [.. observed];
        var toOutcome = 0.0;
        var betweenPairs = 0.0;
        for (var path = 0; path < count; path++)
        {
            toOutcome += Distance(paths[path], outcome);
            for (var other = 0; other < path; other++)
            {
                betweenPairs += Distance(paths[path], paths[other]);
            }
        }

        return (toOutcome / count) - (betweenPairs / count / count);
    }

    /// <summary>
    /// Σ (√|yᵢ − yⱼ| − E√|Xᵢ − Xⱼ|)² over all ordered pairs (Scheuerer and Hamill, 2015). It notices wrong correlations
    /// far better than the energy score does.
    /// </summary>
    public static double Variogram(IReadOnlyList<double[]> draws, IReadOnlyList<double> observed)
    {
        var sum = 0.0;
        for (var first = 0; first < draws.Count; first++)
        {
            for (var second = 0; second < first; second++)
            {
                var expected = draws[first].Zip(draws[second], RootOfDifference).Average();
                sum += 2 * Math.Pow(RootOfDifference(observed[first], observed[second]) - expected, 2);
            }
        }

        return sum;
    }

    private static double RootOfDifference(double left, double right) => Math.Sqrt(Math.Abs(left - right));

    private static double Distance(double[] left, double[] right)
    {
        var squares = 0.0;
        for (var index = 0; index < left.Length; index++)
        {
            squares += (left[index] - right[index]) * (left[index] - right[index]);
        }

        return Math.Sqrt(squares);
    }
}
