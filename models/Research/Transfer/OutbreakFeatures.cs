using Flusion.Features;

namespace Flusion.Models.Research.Transfer;

/// <summary>
/// What the trees know about a day of an outbreak: the shapes of its logarithms up to that day. There is no date and no
/// level among them, so what is learnt carries over to other times and to places of other sizes.
/// </summary>
internal sealed class OutbreakFeatures
{
    /// <summary>No epidemic in hospital keeps up a faster daily growth or decline for long.</summary>
    private const double SteepestTrend = 0.2;
    private const int RoughnessDays = 14;

    private static readonly FeatureColumn Slope = Columns(
        new TaylorFit
        {
            Degree = 1,
            Windows = [7],
            Terms = [1],
        }
    )[0];
    private static readonly FeatureColumn[] Levels = Columns(
        new TaylorFit
        {
            Degree = 1,
            Windows = [7, 14],
            Terms = [0],
        }
    );

    private static readonly FeatureColumn[] Shapes = Columns(
        new TaylorFit
        {
            Degree = 1,
            Windows = [3, 14, 28],
            Terms = [1],
        },
        new TaylorFit
        {
            Degree = 1,
            Windows = [7],
            Terms = [1],
            Lags = [0, 7],
        },
        new TaylorFit
        {
            Degree = 2,
            Windows = [10, 20],
            Terms = [1, 2],
        }
    );

    private static readonly FeatureColumn[] WeeklyMeans = Columns(new RollingMean { Windows = [7], Lags = [0, 7, 14] });

    private readonly TimeSeries patients;
    private readonly FeatureValue slope;
    private readonly List<Func<int, double>> columns = [];

    public OutbreakFeatures(Outbreak outbreak)
    {
        var hospitalised = Logarithm(outbreak.Hospitalised, offset: 1);
        var infectious = Logarithm(outbreak.Infectious ?? [], offset: 1);
        var mobility = Logarithm(outbreak.Mobility ?? [], offset: 0.01);
        patients = hospitalised.Values;
        slope = Slope.For(hospitalised);
        foreach (var shape in Shapes)
        {
            columns.Add(ByDay(shape, hospitalised));
            columns.Add(ByDay(shape, infectious));
        }

        foreach (var level in Levels)
        {
            var smoothed = ByDay(level, hospitalised);
            columns.Add(day => smoothed(day) - patients[day]);
        }

        var infectiousSlope = ByDay(Slope, infectious);
        var weeklyMobility = Array.ConvertAll(WeeklyMeans, column => ByDay(column, mobility));
        columns.Add(day => infectiousSlope(day) - slope(day, 1));
        columns.Add(day => BelowPeak(patients, day));
        columns.Add(day => BelowPeak(infectious.Values, day));
        columns.Add(day => mobility.Values[day] - weeklyMobility[0](day));
        columns.Add(day => weeklyMobility[0](day) - weeklyMobility[1](day));
        columns.Add(day => weeklyMobility[1](day) - weeklyMobility[2](day));
        columns.Add(Roughness);

        // Roughness as a multiple of a Poisson count's, 1/√n on the log scale, tells real reports from exact counts.
        columns.Add(day => Roughness(day) * Math.Exp(patients[day] / 2));
    }

    public IEnumerable<float> On(int day) => columns.Select(column => (float)column(day));

    /// <summary>
    /// How far the outcome lay above the last week's trend, on the log scale. This is what the trees predict.
    /// </summary>
    public double Target(int day, int step) => patients[day + step] - Trend(day, step);

    public double Patients(int day, int step, double target) => Math.Max(0, Math.Exp(Trend(day, step) + target) - 1);

    private static Func<int, double> ByDay(FeatureColumn column, StandardisedSeries series)
    {
        var valueAt = column.For(series);
        return day => valueAt(day, 1);
    }

    private static FeatureColumn[] Columns(params LaggedFeature[] features) =>
        [.. features.SelectMany(feature => feature.Columns())];

    private static StandardisedSeries Logarithm(double[] values, double offset) =>
        new(
            "",
            new Location(default, ""),
            new TimeSeries(default, 1, Array.ConvertAll(values, value => Math.Log(Math.Max(0, value) + offset))),
            new Standardisation(1, 0, 1, 1)
        );

    private static double BelowPeak(TimeSeries series, int day)
    {
        var peak = series[day];
        for (var earlier = 0; earlier < day; earlier++)
        {
            peak = double.MaxNumber(peak, series[earlier]);
        }

        return peak - series[day];
    }

    private double Trend(int day, int step)
    {
        var daily = slope(day, 1);
        var rise = double.IsNaN(daily) ? 0 : step * Math.Clamp(daily, -SteepestTrend, SteepestTrend);
        return patients[day] + rise;
    }

    private double Roughness(int day) =>
        Enumerable
            .Range(day - RoughnessDays + 1, RoughnessDays)
            .Average(past => Math.Abs(patients[past] - (2 * patients[past - 1]) + patients[past - 2]));
}
