using MathNet.Numerics.Statistics;

namespace Flusion.Models.Answering;

/// <summary>
/// The seasons of one series: whether it has a yearly pattern, and the quiet time of year at which each season begins.
/// </summary>
internal sealed class YearlySeasons
{
    /// <summary>
    /// The year is cut into this many stretches, of about two weeks each; a table of months has twelve.
    /// </summary>
    private const int MostStretches = 26;

    /// <summary>Older years may have had another pattern.</summary>
    private const int MostYears = 10;

    /// <summary>A pattern needs at least this many years, which is nearly two whole seasons.</summary>
    private const double FewestYears = 1.75;

    /// <summary>
    /// A series has seasons if its years correlate at least this much with the mean of the other years.
    /// </summary>
    private const double LeastLikeness = 0.3;

    /// <summary>
    /// A past season is used if it has at least this share of the periods of a year that are ever reported.
    /// </summary>
    private const double LeastShareReported = 0.75;

    private const double Negligible = 1e-12;
    private const double DaysPerYear = 365.25;

    private readonly TimeSeries series;
    private readonly int stretches;
    private readonly double periodsReported;

    // A season begins with the first period that ends on or after this day of the year.
    private readonly int firstDayOfYear;

    public YearlySeasons(TimeSeries series)
    {
        this.series = series;
        stretches = (int)Math.Min(MostStretches, series.Step.PerYear);
        var years = YearsByStretch(DetrendedRoots());
        var usual = Enumerable.Range(0, stretches).Select(stretch => MeanAt(years, stretch)).ToArray();
        periodsReported = series.Step.PerYear * usual.Count(double.IsFinite) / stretches;
        firstDayOfYear = 1 + (int)((Quietest(usual) + 0.5) * DaysPerYear / stretches);
        var span = (series.LastObservedIndex + 1 - series.Values.IndexOfAnyExcept(double.NaN)) / series.Step.PerYear;
        AreFound = span >= FewestYears && Likeness(years) >= LeastLikeness;
    }

    /// <summary>Whether the years are enough, and alike enough, to speak of seasons.</summary>
    public bool AreFound { get; }

    /// <summary>The last days of the first and the last period of the season that holds a period.</summary>
    public (DateOnly First, DateOnly Last) Around(DateOnly date)
    {
        var year = date >= FirstPeriodIn(date.Year) ? date.Year : date.Year - 1;
        year -= date < FirstPeriodIn(year) ? 1 : 0;
        return (FirstPeriodIn(year), series.Step.Add(FirstPeriodIn(year + 1), -1));
    }

    /// <summary>
    /// The values of each season that has been reported in full, oldest first, from its first value to its last. Where
    /// reporting pauses between seasons, the present one counts once it has as many periods as earlier ones had.
    /// </summary>
    public List<List<Observation>> Complete(DateOnly newest)
    {
        var seasons = series.Observed().GroupBy(period => Around(period.Date).Last).ToList();
        var complete = seasons.FindAll(season =>
            season.Key <= newest && season.Count() >= LeastShareReported * periodsReported
        );

        // One period less allows for a year with 53 weeks.
        var enough = complete.Select(season => season.Count() - 1.0).Median();
        complete.AddRange(seasons.Where(season => season.Key > newest && season.Count() >= enough));
        return complete.ConvertAll(season => season.ToList());
    }

    private static double MeanAt(IEnumerable<double[]> years, int stretch) =>
        years.Select(year => year[stretch]).Where(double.IsFinite).Mean();

    /// <summary>The correlation of each year's values with the mean of the other years at the same time.</summary>
    private static double Likeness(List<double[]> years)
    {
        double products = 0;
        double ownSquares = 0;
        double otherSquares = 0;
        for (var stretch = 0; stretch < years[0].Length; stretch++)
        {
            var values = years.Select(year => year[stretch]).Where(double.IsFinite).ToList();
            var sum = values.Sum();
            foreach (var value in values.Count > 1 ? values : [])
            {
                var others = (sum - value) / (values.Count - 1);
                products += value * others;
                ownSquares += value * value;
                otherSquares += others * others;
            }
        }

        return ownSquares > Negligible ? products / Math.Sqrt(ownSquares * otherSquares) : 0;
    }

    /// <summary>
    /// The middle of the quietest stretch of the year. A time that is never reported is quieter than any other.
    /// </summary>
    private int Quietest(double[] usual)
    {
        var belowAll = usual.Where(double.IsFinite).DefaultIfEmpty().Min() - 1;
        var reach = stretches / 6;
        double NearbySum(int centre) =>
            Enumerable
                .Range(-reach, (2 * reach) + 1)
                .Select(distance => (Value: usual[(centre + distance + stretches) % stretches], Distance: distance))
                .Sum(near =>
                    (reach + 1 - Math.Abs(near.Distance)) * (double.IsNaN(near.Value) ? belowAll : near.Value)
                );
        return Enumerable.Range(0, stretches).MinBy(NearbySum);
    }

    private DateOnly FirstPeriodIn(int year)
    {
        var dayBefore = new DateOnly(year, 1, 1).AddDays(firstDayOfYear - 2);
        return series.DateAt(series.IndexOf(dayBefore) + 1);
    }

    /// <summary>
    /// The fourth roots, less the usual change from one year to the next. A steady rise would otherwise look like a
    /// pattern, since every twelve months would end higher than they began.
    /// </summary>
    private double[] DetrendedRoots()
    {
        var roots = Array.ConvertAll(series.Values.ToArray(), value => Math.Sqrt(Math.Sqrt(Math.Max(0, value))));
        var year = (int)Math.Round(series.Step.PerYear);
        var changes = roots.Skip(year).Zip(roots, (now, then) => now - then).TakeLast(MostYears * year);
        var slope = changes.Where(double.IsFinite).DefaultIfEmpty().Average() / year;
        return [.. roots.Select((root, index) => root - (slope * index))];
    }

    /// <summary>
    /// For each twelve months back from the newest value, the mean of the roots in each stretch of the calendar year,
    /// less the mean of those months. So a year that is higher throughout still counts as alike.
    /// </summary>
    private List<double[]> YearsByStretch(double[] roots)
    {
        var years = new List<double[]>();
        for (var yearsBack = 0; yearsBack < MostYears; yearsBack++)
        {
            var last = series.LastObservedIndex - (int)Math.Round(yearsBack * series.Step.PerYear);
            var first = series.LastObservedIndex - (int)Math.Round((yearsBack + 1) * series.Step.PerYear) + 1;
            var sums = new double[stretches];
            var counts = new int[stretches];
            for (var index = Math.Max(0, first); index <= last; index++)
            {
                if (!double.IsNaN(series[index]))
                {
                    var middle = series.DateAt(index).AddDays(-series.Step.Days / 2);
                    var stretch = Math.Min(stretches - 1, (int)((middle.DayOfYear - 1) * stretches / DaysPerYear));
                    sums[stretch] += roots[index];
                    counts[stretch]++;
                }
            }

            var means = sums.Zip(counts, (sum, count) => sum / count).ToArray();
            var level = means.Where(double.IsFinite).Mean();
            years.Add(Array.ConvertAll(means, mean => mean - level));
        }

        return years;
    }
}
