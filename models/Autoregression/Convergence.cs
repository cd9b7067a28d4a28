using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Flusion.Models.Autoregression;

/// <summary>
/// Whether chains agree about one parameter, by the rank-normalised split diagnostics of Vehtari et al. (2021).
/// </summary>
/// <param name="RHat">Near 1 when all half-chains have the same location and spread.</param>
/// <param name="EffectiveSampleSize">
/// How many independent draws the chains are worth, for the bulk of the distribution.
/// </param>
internal readonly record struct Convergence(double RHat, double EffectiveSampleSize)
{
    public const double HighestRHat = 1.05;
    public const double LeastSampleSize = 100;

    public bool IsReached => RHat <= HighestRHat && EffectiveSampleSize >= LeastSampleSize;

    /// <param name="chains">Equally long, with at least four draws each.</param>
    public static Convergence Of(IReadOnlyList<double[]> chains)
    {
        var length = chains[0].Length / 2;
        var draws = chains.SelectMany(chain => chain[..length].Concat(chain[^length..])).ToArray();
        if (draws.Min() == draws.Max())
        {
            return new Convergence(1, draws.Length);
        }

        var median = draws.Median();
        var bulk = NormalScores(draws, length);
        var tails = NormalScores([.. draws.Select(draw => Math.Abs(draw - median))], length);
        return new Convergence(double.MaxNumber(RHatOf(bulk), RHatOf(tails)), SampleSizeOf(bulk));
    }

    private static double[][] NormalScores(double[] draws, int chainLength) =>
        [
            .. draws
                .Ranks()
                .Select(rank => Normal.InvCDF(0, 1, (rank - 0.375) / (draws.Length + 0.25)))
                .Chunk(chainLength),
        ];

    private static (double Within, double Total) Variances(double[][] chains)
    {
        var within = chains.Average(ArrayStatistics.Variance);
        return (
            within,
            (within * (chains[0].Length - 1) / chains[0].Length) + chains.Select(ArrayStatistics.Mean).Variance()
        );
    }

    private static double RHatOf(double[][] chains)
    {
        var (within, total) = Variances(chains);
        return Math.Sqrt(total / within);
    }

    /// <summary>
    /// Sums autocorrelations in pairs for as long as the pairs are positive, never letting them rise (Geyer, 1992).
    /// </summary>
    private static double SampleSizeOf(double[][] chains)
    {
        var (within, total) = Variances(chains);
        double Correlation(int lag) =>
            lag == 0 ? 1 : 1 - ((within - chains.Average(chain => Autocovariance(chain, lag))) / total);

        var time = -1.0;
        var pair = double.PositiveInfinity;
        for (var lag = 0; lag + 1 < chains[0].Length; lag += 2)
        {
            pair = Math.Min(pair, Correlation(lag) + Correlation(lag + 1));
            if (pair <= 0)
            {
                break;
            }

            time += 2 * pair;
        }

        var count = chains.Length * chains[0].Length;
        return count / Math.Max(time, 1 / Math.Log10(count));
    }

    private static double Autocovariance(double[] chain, int lag)
    {
        var mean = chain.Average();
        var sum = 0.0;
        for (var i = lag; i < chain.Length; i++)
        {
            sum += (chain[i] - mean) * (chain[i - lag] - mean);
        }

        return sum / chain.Length;
    }
}
