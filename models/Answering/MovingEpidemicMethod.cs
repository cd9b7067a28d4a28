using System.Numerics.Tensors;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Flusion.Models.Answering;

/// <summary>The thresholds of the Moving Epidemic Method.</summary>
/// <param name="Epidemic">Above it, the epidemic has begun.</param>
/// <param name="PostEpidemic">Below it, the epidemic has ended.</param>
/// <param name="Medium">Above it, the intensity is medium.</param>
/// <param name="High">Above it, high.</param>
/// <param name="VeryHigh">Above it, very high.</param>
internal sealed record MemLevels(double Epidemic, double PostEpidemic, double Medium, double High, double VeryHigh);

/// <summary>
/// The Moving Epidemic Method (Vega and others, 2013), with the defaults of the R package mem. It splits each past
/// season into the weeks before, during and after its epidemic, and takes its levels from the highest values of each.
/// </summary>
internal static class MovingEpidemicMethod
{
    public const int FewestSeasons = 2;

    private const int MostSeasons = 10;

    /// <summary>An epidemic ends where one more week would add less than this percentage of the season's sum.</summary>
    private const double LeastGain = 2.8;

    /// <summary>About this many values, shared among the seasons, make up each pool.</summary>
    private const double PoolSize = 30;

    /// <param name="seasons">Each season's weeks, oldest season first. A gap is NaN, and lies between values.</param>
    /// <returns>Null with too few seasons that have any cases. A level without two values to go by is NaN.</returns>
    public static MemLevels? Of(IEnumerable<double[]> seasons)
    {
        var used = seasons.Select(WithGapsFilled).Where(season => season.Sum() > 0).TakeLast(MostSeasons).ToList();
        if (used.Count < FewestSeasons)
        {
            return null;
        }

        var perSeason = Math.Max(1, (int)Math.Round(PoolSize / used.Count));
        List<double> before = [];
        List<double> during = [];
        List<double> after = [];
        foreach (var season in used)
        {
            var epidemic = EpidemicOf(season);
            before.AddRange(season[..epidemic.Start].OrderDescending().Take(perSeason));
            during.AddRange(season[epidemic].OrderDescending().Take(perSeason));
            after.AddRange(season[epidemic.End..].OrderDescending().Take(perSeason));
        }

        return new MemLevels(
            NormalQuantile(before, 0.95),
            NormalQuantile(after, 0.95),
            LogNormalQuantile(during, 0.4),
            LogNormalQuantile(during, 0.9),
            LogNormalQuantile(during, 0.975)
        );
    }

    /// <summary>The weeks of a season's epidemic.</summary>
    public static Range EpidemicOf(double[] season)
    {
        var sum = season.Sum();
        var windows = Enumerable.Range(0, season.Length + 1).Select(weeks => FullestWindow(season, weeks)).ToArray();
        var percentages = Array.ConvertAll(windows, window => 100 * season[window].Sum() / sum);
        var smooth = percentages.Select((_, weeks) => Math.Max(0, LocalLine(percentages, weeks, 1))).ToArray();
        for (var weeks = 1; weeks < smooth.Length; weeks++)
        {
            if (smooth[weeks] - smooth[weeks - 1] < LeastGain)
            {
                return windows[Math.Max(1, weeks - 1)];
            }
        }

        return windows[^1];
    }

    /// <summary>The run of so many weeks with the largest sum; the earliest of equal ones.</summary>
    private static Range FullestWindow(double[] season, int weeks)
    {
        var starts = Enumerable.Range(0, season.Length - weeks + 1);
        var best = starts.MaxBy(start => TensorPrimitives.Sum<double>(season.AsSpan(start, weeks)));
        return best..(best + weeks);
    }

    private static double[] WithGapsFilled(double[] season)
    {
        // The kernel must reach the values on both sides of a long gap.
        double Filled(int week)
        {
            var toNext = Array.FindIndex(season, week, double.IsFinite) - week;
            var toLast = week - Array.FindLastIndex(season, week, double.IsFinite);
            return Math.Max(0, LocalLine(season, week, Math.Max(1, (toNext + toLast) / 4.0)));
        }

        return [.. season.Select((value, week) => double.IsNaN(value) ? Filled(week) : value)];
    }

    /// <summary>Local linear regression at a position, with a Gaussian kernel of this standard deviation.</summary>
    private static double LocalLine(double[] values, int position, double bandwidth)
    {
        var points = values
            .Select((value, index) => (Distance: index - position, Value: value))
            .Where(point => !double.IsNaN(point.Value))
            .Select(point => (point.Distance, point.Value, Weight: Normal.PDF(0, bandwidth, point.Distance)))
            .ToList();
        var weight = points.Sum(point => point.Weight);
        var centre = points.Sum(point => point.Weight * point.Distance) / weight;
        var mean = points.Sum(point => point.Weight * point.Value) / weight;
        var slope =
            points.Sum(point => point.Weight * (point.Distance - centre) * point.Value)
            / points.Sum(point => point.Weight * (point.Distance - centre) * (point.Distance - centre));
        return mean - (slope * centre);
    }

    private static double NormalQuantile(IEnumerable<double> pool, double level)
    {
        var (mean, deviation) = pool.MeanStandardDeviation();
        return mean + (Normal.InvCDF(0, 1, level) * deviation);
    }

    private static double LogNormalQuantile(List<double> pool, double level)
    {
        var offset = pool.Exists(value => value <= 0) ? 1 : 0;
        return Math.Exp(NormalQuantile(pool.Select(value => Math.Log(value + offset)), level)) - offset;
    }
}
