using MathNet.Numerics.LinearAlgebra;

namespace Flusion.IO.UserTables;

/// <summary>Finds the series that are sums of others, period by period. A gap in a part counts as zero.</summary>
internal static class SumsAmong
{
    /// <summary>Cases of unknown place or age are often in the total only.</summary>
    public const double Tolerance = 0.04;

    // A subtotal without a telling name must fit but for rounding, and be too large to do so by chance.
    private const double ExactTolerance = 0.002;
    private const int SmallestSubtotal = 20;
    private const int FewestPeriods = 4;

    // A nation may stand above regions, states and counties.
    private const int MostLayers = 3;

    // A total stands out if no other series comes this near to it.
    private const double NearlyAsLarge = 0.97;

    // The search for subtotals takes a time that grows with the fourth power of the series.
    private const int MostSeries = 100;

    // How near to 0 or 1 each weight of a least-squares fit must lie, and what keeps that fit solvable.
    private const double WeightTolerance = 0.1;
    private const double Ridge = 1e-9;

    /// <summary>
    /// The series that stands for all others, by its name or because it is their sum. Where regions and states both
    /// stand below a nation, the others add up to twice as much.
    /// </summary>
    public static int? TopOf(IReadOnlyList<string> names, IReadOnlyList<double[]> series)
    {
        var sizes = series.Select(SizeOf).ToList();
        var named = Enumerable.Range(0, names.Count).Where(index => NameHints.IsTotal(names[index])).ToList();
        if (names.Count < 3 || named.Count > 0)
        {
            return names.Count > 1 && named.Count > 0 ? named.MaxBy(index => sizes[index]) : null;
        }

        var largest = sizes.IndexOf(sizes.Max());
        var layers = Math.Round((sizes.Sum() - sizes[largest]) / sizes[largest]);

        // Three equal series would each be half the sum of the others.
        var standsOut = sizes.Count(size => size > NearlyAsLarge * sizes[largest]) == 1 && sizes.Count > 2 * layers;
        if (!standsOut || layers is not (>= 1 and <= MostLayers))
        {
            return null;
        }

        var others = SumOf([.. series.Where((_, index) => index != largest)]);
        return Misfit(series[largest], Array.ConvertAll(others, sum => sum / layers)) <= Tolerance ? largest : null;
    }

    /// <summary>Each series that is exactly the sum of two or more others, with those. No part is such a sum.</summary>
    public static Dictionary<int, List<int>> Exact(IReadOnlyList<double[]> series)
    {
        var sums = new Dictionary<int, List<int>>();
        var finest = new List<int>();
        var sizes = series.Select(SizeOf).ToList();
        foreach (
            var index in Enumerable
                .Range(0, series.Count <= MostSeries ? series.Count : 0)
                .OrderBy(index => sizes[index])
        )
        {
            var own = series[index];
            var isLargeEnough = sizes[index] >= SmallestSubtotal && own.Count(value => value > 0) >= FewestPeriods;
            var smaller = isLargeEnough
                ? finest.FindAll(other => sizes[other] > 0 && NeverExceeds(series[other], own))
                : [];
            var parts =
                smaller.Sum(other => sizes[other]) >= (1 - ExactTolerance) * sizes[index] && smaller.Count > 1
                    ? PartsAmong(series, smaller, own)
                    : [];
            if (parts.Count > 1 && Misfit(own, SumOf([.. parts.Select(part => series[part])])) <= ExactTolerance)
            {
                sums[index] = parts;
            }
            else
            {
                finest.Add(index);
            }
        }

        return sums;
    }

    public static double[] SumOf(IReadOnlyList<double[]> parts)
    {
        var sum = new double[parts[0].Length];
        foreach (var values in parts)
        {
            for (var period = 0; period < sum.Length; period++)
            {
                sum[period] += double.IsNaN(values[period]) ? 0 : values[period];
            }
        }

        return sum;
    }

    /// <summary>The absolute differences where the total has a value, as a share of that total.</summary>
    public static double Misfit(double[] total, double[] sum) =>
        total.Zip(sum, (own, other) => double.IsNaN(own) ? 0 : Math.Abs(own - other)).Sum() / SizeOf(total);

    private static double SizeOf(double[] values) => values.Where(double.IsFinite).Sum();

    private static bool NeverExceeds(double[] part, double[] whole)
    {
        for (var period = 0; period < part.Length; period++)
        {
            if (part[period] > whole[period])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The candidates with weight 1, if a least-squares fit gives each a weight of 0 or 1.</summary>
    private static List<int> PartsAmong(IReadOnlyList<double[]> series, List<int> candidates, double[] total)
    {
        var periods = Enumerable
            .Range(0, total.Length)
            .Where(period => double.IsFinite(total[period]))
            .TakeLast(2 * MostSeries)
            .ToList();
        double ValueOf(int row, int column) =>
            series[candidates[column]][periods[row]] is var value && double.IsNaN(value) ? 0 : value;
        var design = Matrix<double>.Build.Dense(periods.Count, candidates.Count, ValueOf);
        var gram = design.TransposeThisAndMultiply(design);
        var target = design.TransposeThisAndMultiply(
            Vector<double>.Build.DenseOfEnumerable(periods.Select(period => total[period]))
        );
        var ridge = Matrix<double>.Build.DenseDiagonal(candidates.Count, candidates.Count, index =>
            Ridge * (1 + gram[index, index])
        );
        var weights = (gram + ridge).Solve(target);
        var areWhole = weights.All(weight => Math.Min(Math.Abs(weight), Math.Abs(weight - 1)) <= WeightTolerance);
        return areWhole ? [.. candidates.Where((_, column) => weights[column] > 0.5).Order()] : [];
    }
}
