namespace Flusion.Studies.Curves;

/// <summary>A weighted average. It may reorder or overwrite both spans.</summary>
internal delegate double Average(Span<double> values, Span<double> weights);

/// <summary>The ways to sum errors up, each with a result also where errors are zero or infinite.</summary>
internal static class Averages
{
    /// <summary>Of infinities with both signs the heavier wins; if they weigh the same, they cancel.</summary>
    public static double Mean(Span<double> values, Span<double> weights)
    {
        double sum = 0,
            total = 0,
            above = 0,
            below = 0;
        for (var i = 0; i < values.Length; i++)
        {
            total += weights[i];
            above += double.IsPositiveInfinity(values[i]) ? weights[i] : 0;
            below += double.IsNegativeInfinity(values[i]) ? weights[i] : 0;
            sum += double.IsInfinity(values[i]) ? 0 : weights[i] * values[i];
        }

        return above == below ? sum / total : double.PositiveInfinity * (above - below);
    }

    /// <summary>Midway between infinities of both signs it is zero.</summary>
    public static double Median(Span<double> values, Span<double> weights)
    {
        var median = WeightedAverage.Median(values, weights);
        return double.IsNaN(median) && values.Contains(double.NegativeInfinity) ? 0 : median;
    }

    /// <summary>One error of zero makes it zero.</summary>
    public static double Geometric(Span<double> values, Span<double> weights)
    {
        foreach (ref var value in values)
        {
            value = Math.Log(value);
        }

        return Math.Exp(Mean(values, weights));
    }

    public static double MeanSquare(Span<double> values, Span<double> weights)
    {
        foreach (ref var value in values)
        {
            value *= value;
        }

        return Mean(values, weights);
    }

    public static double RootMeanSquare(Span<double> values, Span<double> weights) =>
        Math.Sqrt(MeanSquare(values, weights));
}
