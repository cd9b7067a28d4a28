using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Flusion.Models.Answering;

/// <summary>The range that is usual for a series at each time of year, from the same time in earlier years.</summary>
/// <param name="series">The reported values.</param>
/// <param name="method">How the range is taken from them.</param>
/// <param name="isCount">Whether the upper limit is at least 1, so that a single case raises no alarm.</param>
internal sealed class EndemicChannel(TimeSeries series, ChannelMethod method, bool isCount)
{
    /// <summary>Fewer years than this say too little of how years differ.</summary>
    public const int FewestYears = 3;

    /// <summary>Older years may have had other case definitions or other populations.</summary>
    private const int MostYears = 7;

    /// <summary>Weeks and days are pooled with those up to two weeks away. A month stands alone.</summary>
    private const int DaysPooled = 14;

    private const double StandardDeviations = 2;

    /// <summary>The earlier years that have a value at the time of year of a period.</summary>
    public int YearsAt(DateOnly date) => EarlierYears(date).Count;

    /// <summary>Null with too few years.</summary>
    public UsualRange? At(DateOnly date)
    {
        var years = EarlierYears(date);
        if (years.Count < FewestYears)
        {
            return null;
        }

        var (lower, centre, upper) = method switch
        {
            ChannelMethod.Quartiles => Quartiles([.. years.SelectMany(year => year)]),
            ChannelMethod.Geometric => AroundGeometricMean(years),
            _ => AroundMean([.. years.SelectMany(year => year)]),
        };
        return new UsualRange(Math.Max(0, lower), centre, isCount ? Math.Max(1, upper) : upper);
    }

    private static UsualRange AroundMean(double[] values)
    {
        var (mean, deviation) = values.MeanStandardDeviation();
        return new(mean - (StandardDeviations * deviation), mean, mean + (StandardDeviations * deviation));
    }

    private static UsualRange Quartiles(double[] values) =>
        new(SampleQuantile.Of(values, 0.25), SampleQuantile.Of(values, 0.5), SampleQuantile.Of(values, 0.75));

    /// <summary>
    /// epiCo's default. Its interval depends on the number of years, so each gives one value, its nearest.
    /// </summary>
    private static UsualRange AroundGeometricMean(List<List<double>> years)
    {
        var (mean, deviation) = years.Select(year => Math.Log(Math.Max(0, year[0]) + 1)).MeanStandardDeviation();
        var centre = Math.Exp(mean) - 1;
        var factor = Math.Exp(StudentT.InvCDF(0, 1, years.Count - 1, 0.975) * deviation / Math.Sqrt(years.Count));
        return new(centre / factor, centre, centre * factor);
    }

    /// <summary>The values of each earlier year that has any, those nearest to the time of year first.</summary>
    private List<List<double>> EarlierYears(DateOnly date)
    {
        var reach = DaysPooled / series.Step.Days;
        var now = series.IndexOf(date);
        var years = new List<List<double>>();
        for (var yearsBack = 1; yearsBack <= MostYears; yearsBack++)
        {
            var then = now - (int)Math.Round(yearsBack * series.Step.PerYear);
            List<double> values = [series[then]];
            for (var distance = 1; distance <= reach; distance++)
            {
                values.AddRange(series[then - distance], series[then + distance]);
            }

            values.RemoveAll(double.IsNaN);
            years.Add(values);
        }

        return years.FindAll(values => values.Count > 0);
    }
}
