using Flusion.Models.Research.SingleSeries;
using MathNet.Numerics.Distributions;

namespace Flusion.Models.Research.Regimes;

/// <summary>The effective reproduction number by the method of Cori et al. (2013), from the past alone.</summary>
/// <param name="generationDays">The mean of the gamma-distributed time from one infection to the next.</param>
/// <param name="generationDeviation">Its standard deviation.</param>
internal sealed class CoriEstimator(double generationDays = 4, double generationDeviation = 3)
{
    private const int WindowDays = 7;

    /// <summary>The gamma prior has mean 5 and standard deviation 5.</summary>
    private const double PriorShape = 1;
    private const double PriorRate = 0.2;

    /// <summary>The share of an infection's offspring that follow it by 1, 2, … days.</summary>
    public double[] Generation { get; } = Discretise(generationDays, generationDeviation);

    /// <summary>
    /// The posterior mean over the last week of <paramref name="incidence"/>. Gaps and negative corrections count as no
    /// cases.
    /// </summary>
    public double Latest(ReadOnlySpan<double> incidence)
    {
        var cases = 0.0;
        var pressure = 0.0;
        for (var day = Math.Max(1, incidence.Length - WindowDays); day < incidence.Length; day++)
        {
            cases += double.MaxNumber(0, incidence[day]);
            for (var lag = 1; lag <= Math.Min(day, Generation.Length); lag++)
            {
                pressure += Generation[lag - 1] * double.MaxNumber(0, incidence[day - lag]);
            }
        }

        // With nobody to infect anyone the prior's mean would be left, and would call an outbreak that is over
        // explosive.
        return cases + pressure == 0 ? 0 : (PriorShape + cases) / (PriorRate + pressure);
    }

    /// <summary>The estimate from a series of any step up to a date, with straight lines between its values.</summary>
    public double Latest(TimeSeries series, DateOnly through)
    {
        var known = series.Through(through);
        if (known.LastObservedDate is not { } newest)
        {
            return 0;
        }

        var days = WindowDays + Generation.Length;
        return Latest(History.Resample(known, newest.AddDays(1 - days), 1, days));
    }

    /// <summary>Each day takes the times that round to it, and day 1 all shorter ones.</summary>
    private static double[] Discretise(double mean, double deviation)
    {
        var time = new Gamma(mean * mean / (deviation * deviation), mean / (deviation * deviation));
        var shares = Enumerable
            .Range(1, (int)Math.Ceiling(mean + (6 * deviation)))
            .Select(day =>
                time.CumulativeDistribution(day + 0.5) - (day == 1 ? 0 : time.CumulativeDistribution(day - 0.5))
            )
            .ToArray();
        var total = shares.Sum();
        return Array.ConvertAll(shares, share => share / total);
    }
}
