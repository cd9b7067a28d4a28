using MathNet.Numerics.Distributions;

namespace Flusion.Models.Delays;

/// <summary>
/// The share of a period's cases that is reported within each delay, and how much that share varies between periods.
/// </summary>
internal sealed class DelayDistribution
{
    /// <summary>A period counts as complete once this share of its cases is expected to be in.</summary>
    public const double Complete = 0.98;

    private const int ShareNodes = 15;

    // Before any evidence, a share varies as if each period's were drawn from about ten cases.
    private const double PriorCorrelation = 0.1;
    private const double PriorWeight = 3;
    private const double LeastCorrelation = 0.02;
    private const double MostCorrelation = 0.6;

    // A series needs about this many cases before its own delays count as much as those of all series.
    private const double PooledCases = 50;

    private readonly double[] shares;
    private readonly double[] correlations;

    /// <param name="triangle">The reports.</param>
    /// <param name="halfLife">The age in periods at which a period's reports count half.</param>
    /// <param name="pooled">The delays of all series together, which those of a small one lean on.</param>
    public DelayDistribution(ReportingTriangle triangle, double halfLife, DelayDistribution? pooled = null)
    {
        triangle = Backlogs.Without(triangle);
        var periods = triangle.Counts.Length;
        var weights = Enumerable
            .Range(0, periods)
            .Select(period => Math.Pow(0.5, (periods - 1 - period) / halfLife))
            .ToArray();
        shares = ChainLadder(triangle, weights, pooled);
        var incomplete = Array.FindLastIndex(shares, share => share < Complete) + 1;
        correlations =
        [
            .. Enumerable.Range(0, incomplete).Select(delay => Correlation(triangle, weights, delay, pooled)),
        ];
    }

    /// <summary>The number of delays, from 0, at which a period is still incomplete.</summary>
    public int IncompleteAges => correlations.Length;

    public double ShareWithin(int delay) => delay < shares.Length ? shares[delay] : 1;

    /// <summary>Equally likely values of one period's share within a delay, from a beta distribution.</summary>
    public double[] PossibleShares(int delay)
    {
        var mean = ShareWithin(delay);
        if (delay >= IncompleteAges || mean < 1e-6)
        {
            return [mean];
        }

        var concentration = (1 / correlations[delay]) - 1;
        var share = new Beta(mean * concentration, (1 - mean) * concentration);
        return [.. Enumerable.Range(0, ShareNodes).Select(node => Inverse(share, (node + 0.5) / ShareNodes))];
    }

    // By bisection, since the library's root finder fails where nearly all mass is at one end.
    private static double Inverse(Beta distribution, double level)
    {
        var low = 0.0;
        var high = 1.0;
        for (var step = 0; step < 24; step++)
        {
            var middle = (low + high) / 2;
            if (distribution.CumulativeDistribution(middle) < level)
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        return (low + high) / 2;
    }

    /// <summary>
    /// share(d − 1) = share(d) × Σ reported within d − 1 ÷ Σ reported within d, over the periods old enough.
    /// </summary>
    private static double[] ChainLadder(ReportingTriangle triangle, double[] weights, DelayDistribution? pooled)
    {
        var before = new double[triangle.AgeOf(0) + 1];
        var after = new double[before.Length];
        foreach (var (counts, weight) in triangle.Counts.Zip(weights))
        {
            var reported = counts[0];
            for (var delay = 1; delay < counts.Length; delay++)
            {
                before[delay] += weight * reported;
                reported += counts[delay];
                after[delay] += weight * reported;
            }
        }

        var shares = new double[before.Length];
        shares[^1] = 1;
        for (var delay = shares.Length - 1; delay > 0; delay--)
        {
            var priorCases = pooled is null ? 1 : PooledCases;
            var priorRatio = pooled is null
                ? 1
                : pooled.ShareWithin(delay - 1) / Math.Max(pooled.ShareWithin(delay), 1e-12);
            var ratio = (before[delay] + (priorCases * priorRatio)) / (after[delay] + priorCases);
            shares[delay - 1] = shares[delay] * Math.Clamp(ratio, 0, 1);
        }

        return shares;
    }

    /// <summary>
    /// The ρ of a beta-binomial, by moments: of N cases, those within the delay vary by N p (1 − p) (1 + (N − 1) ρ).
    /// </summary>
    private double Correlation(ReportingTriangle triangle, double[] weights, int delay, DelayDistribution? pooled)
    {
        var share = Math.Max(shares[delay], 1e-6);
        var prior = pooled is not null && delay < pooled.IncompleteAges ? pooled.correlations[delay] : PriorCorrelation;
        var sum = PriorWeight * prior;
        var weightSum = PriorWeight;
        for (var period = 0; period < weights.Length; period++)
        {
            var age = triangle.AgeOf(period);
            var total = triangle.Reported(period) / Math.Max(ShareWithin(age), 1e-6);
            if (age <= delay || ShareWithin(age) < 0.9 || total < 2)
            {
                continue;
            }

            var excess =
                Math.Pow(triangle.Reported(period, delay) - (total * share), 2) / (total * share * (1 - share));
            var weight = Math.Sqrt(weights[period]) * Math.Pow(total / (total + 10), 2);
            sum += weight * (excess - 1) / (total - 1);
            weightSum += weight;
        }

        return Math.Clamp(sum / weightSum, LeastCorrelation, MostCorrelation);
    }
}
