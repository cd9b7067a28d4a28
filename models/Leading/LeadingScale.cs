using MathNet.Numerics.Statistics;

namespace Flusion.Models.Leading;

/// <summary>
/// A series on the scale on which changes of one series can be compared with those of another: the logarithm, or
/// standard deviations for a series with negative values.
/// </summary>
internal sealed class LeadingScale
{
    // Added before the logarithm, so that zeros stay finite: one event, or this share of a rate's mean.
    private const double OffsetShare = 0.01;

    // A gap of at most this many periods takes the value before it.
    private const int LongestGapFilled = 2;

    private const int DaysInWeek = 7;

    private readonly TimeSeries series;
    private readonly double offset;
    private readonly double[] levels;

    public LeadingScale(TimeSeries series)
    {
        this.series = series;
        var values = series.Observed().Select(row => row.Value).ToList();
        offset = values.TrueForAll(double.IsInteger) ? 1 : Math.Max(1e-12, OffsetShare * Math.Abs(values.Average()));
        var spread = values.PopulationStandardDeviation();
        Func<double, double> scale = values.Min() < 0 ? value => value / Math.Max(spread, 1e-12) : Log;

        levels = new double[series.Count];
        var sinceObserved = 0;
        for (var index = 0; index < levels.Length; index++)
        {
            sinceObserved = double.IsNaN(series[index]) ? sinceObserved + 1 : 0;
            levels[index] = sinceObserved > LongestGapFilled ? double.NaN : scale(Smoothed(index - sinceObserved));
        }
    }

    /// <summary>The level in a period, by its index in the series; NaN where it is unknown.</summary>
    public double this[int index] => (uint)index < (uint)levels.Length ? levels[index] : double.NaN;

    public int IndexOf(DateOnly date) => series.IndexOf(date);

    public double Log(double value) => Math.Log(Math.Max(0, value) + offset);

    public double Restore(double logarithm) => Math.Max(0, Math.Exp(logarithm) - offset);

    /// <summary>The mean level of a number of periods that end with one; NaN if none is known.</summary>
    public double Mean(int last, int periods)
    {
        var sum = 0.0;
        var known = 0;
        for (var index = last - periods + 1; index <= last; index++)
        {
            if (!double.IsNaN(this[index]))
            {
                sum += this[index];
                known++;
            }
        }

        return sum / known;
    }

    /// <summary>A day's level is the mean of the week that ends on it, which has no effect of weekdays.</summary>
    private double Smoothed(int index)
    {
        if (series.Period != Period.Day)
        {
            return series[index];
        }

        var week = Enumerable.Range(index - DaysInWeek + 1, DaysInWeek).Select(day => series[day]);
        return week.Where(double.IsFinite).DefaultIfEmpty(double.NaN).Average();
    }
}
