using MathNet.Numerics.Distributions;

namespace Flusion.Evaluation;

/// <summary>The two-sided Wilcoxon signed-rank test, with the defaults of R's <c>wilcox.test</c>.</summary>
internal static class WilcoxonTest
{
    private const int ExactBelow = 50;

    /// <summary>The p-value that paired differences centre on zero; NaN if all are zero.</summary>
    public static double PValue(double[] differences)
    {
        var signed = Array.FindAll(differences, difference => difference != 0);
        var sizes = Array.ConvertAll(signed, Math.Abs);
        Array.Sort(sizes, signed);

        double positiveRanks = 0,
            tieTerm = 0;
        for (int start = 0, end; start < sizes.Length; start = end)
        {
            var positives = 0;
            for (end = start; end < sizes.Length && sizes[end] == sizes[start]; end++)
            {
                positives += signed[end] > 0 ? 1 : 0;
            }

            positiveRanks += positives * (start + 1 + end) / 2.0;
            tieTerm += Math.Pow(end - start, 3) - (end - start);
        }

        double count = sizes.Length;
        if (count == 0)
        {
            return double.NaN;
        }

        if (count < ExactBelow && tieTerm == 0 && signed.Length == differences.Length)
        {
            return Exact(sizes.Length, (int)positiveRanks);
        }

        var excess = Math.Abs(positiveRanks - (count * (count + 1) / 4));
        var deviation = Math.Sqrt((count * (count + 1) * ((2 * count) + 1) / 24) - (tieTerm / 48));
        return 2 * Normal.CDF(0, 1, -Math.Abs(excess - (0.5 * Math.Sign(excess))) / deviation);
    }

    private static double Exact(int count, int positiveRanks)
    {
        // The number of subsets of the ranks with each sum, up to the nearer tail's.
        var ways = new double[Math.Min(positiveRanks, (count * (count + 1) / 2) - positiveRanks) + 1];
        ways[0] = 1;
        for (var rank = 1; rank <= count; rank++)
        {
            for (var sum = ways.Length - 1; sum >= rank; sum--)
            {
                ways[sum] += ways[sum - rank];
            }
        }

        return Math.Min(1, 2 * ways.Sum() / Math.Pow(2, count));
    }
}
