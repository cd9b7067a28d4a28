namespace Flusion.IO.UserTables;

/// <summary>How far some series, taken together, behave as running totals do.</summary>
internal sealed class Trend
{
    // No epidemic rises for 40 weeks without a dip, though one may for 15.
    private const int SureWeeks = 40;
    private const int LongWeeks = 15;
    private const int FewestRises = 6;

    // Among the changes of a running total, these shares are falls at most: as a rule, and at the very worst.
    private const double UsualFalls = 0.04;
    private const double MostFalls = 0.2;

    // A short running total may have a slip and a correction.
    private const int FewFalls = 2;

    // The second difference of Poisson counts has a variance of six times their mean, so its square, divided by that,
    // has a median of 0.45. Levels and running totals lie well below.
    private const double SmoothForLevel = 0.2;
    private const double SmoothForTotal = 0.1;
    private const int SmallestJudged = 5;
    private const int SmallestLevel = 20;
    private const int FewestBends = 6;
    private const int FewestBendsOfLevel = 50;

    // The steps of a running total are counts, so they go up and down, with at least about the variance of counts.
    private const double LeastNoiseOfSteps = 0.5;
    private const double LeastShareOfEachSign = 0.25;

    // With this many rises in all, even short series show that they are sums of counts.
    private const int ManyRises = 24;

    // Enough to judge by.
    private const int MostBends = 20_000;

    private readonly List<(double Level, double Roughness)> bends = [];
    private readonly int seriesCount;
    private int rises;
    private int falls;
    private double longestWeeks;
    private int bendsUp;
    private int bendsDown;
    private double squaredBends;
    private double sumOfSteps;

    public Trend(IEnumerable<GridSeries> series, Timeline timeline)
    {
        foreach (var each in series)
        {
            Add(each.Values, timeline);
            seriesCount++;
        }
    }

    public bool OftenFalls => falls >= FewFalls && falls > MostFalls * (rises + falls);

    /// <summary>Whether the values rise throughout, however briefly.</summary>
    public bool KeepsRising =>
        (rises >= FewestRises && (falls <= UsualFalls * (rises + falls) || (falls <= FewFalls && IsSumOfCounts)))
        || CountsRareEvents;

    /// <summary>Whether they do so for longer than most epidemics.</summary>
    public bool RisesLong => KeepsRising && longestWeeks >= LongWeeks && (rises >= LongWeeks || falls == 0);

    public bool IsSurelyTotal =>
        (RisesLong && longestWeeks >= SureWeeks && rises >= FewestRises)
        || (KeepsRising && IsSumOfCounts && (rises >= ManyRises || longestWeeks >= LongWeeks));

    /// <summary>Whether the values are too smooth to be counts, while their steps are as rough as counts.</summary>
    public bool IsSumOfCounts =>
        MedianRoughness(SmallestJudged, FewestBends) < SmoothForTotal
        && squaredBends >= LeastNoiseOfSteps * sumOfSteps
        && Math.Min(bendsUp, bendsDown) >= Math.Max(1, LeastShareOfEachSign * (bendsUp + bendsDown));

    public bool IsTooSmoothForCounts => MedianRoughness(SmallestLevel, FewestBendsOfLevel) < SmoothForLevel;

    /// <summary>A total of rare events stays level for weeks, and rises only now and then.</summary>
    private bool CountsRareEvents => falls == 0 && rises > seriesCount + 1 && longestWeeks >= LongWeeks;

    /// <summary>Days in a row say less than weeks do, and months more.</summary>
    private static double WeeksOfEvidence(Period period, int periodsApart) =>
        period switch
        {
            Period.Day => periodsApart > 1 ? 1 : 0.5,
            Period.Week => 1,
            _ => 1.5,
        };

    private double MedianRoughness(int smallest, int fewest)
    {
        var judged = bends.Where(bend => bend.Level >= smallest).Select(bend => bend.Roughness).ToList();
        return judged.Count >= fewest ? SampleQuantile.Of(judged, 0.5) : double.PositiveInfinity;
    }

    private void Add(double[] values, Timeline timeline)
    {
        var weeks = 0.0;
        var earlier = -1;
        var last = -1;

        // Zeros at the end may be periods that are not yet filled in.
        var end = Array.FindLastIndex(values, value => value > 0) + 1;
        end = values.Skip(end).Count(value => value == 0) >= UnfilledPeriods.FewestPeriods ? end : values.Length;
        for (var period = 0; period < end; period++)
        {
            if (double.IsNaN(values[period]))
            {
                continue;
            }

            if (last >= 0)
            {
                var startsYear =
                    timeline.Ends[period].Year > timeline.Ends[last].Year
                    && RunningTotals.StartsAgain(values[last], values[period]);
                rises += values[period] > values[last] ? 1 : 0;
                falls += values[period] < values[last] && !startsYear ? 1 : 0;
                weeks += values[last] > 0 ? WeeksOfEvidence(timeline.Period, period - last) : 0;
            }

            if (earlier >= 0)
            {
                var slope = (values[period] - values[earlier]) / (period - earlier);
                var bend = 2 * (values[earlier] + (slope * (last - earlier)) - values[last]);
                AddBend(values[last], bend, values[period] - values[earlier]);
            }

            (earlier, last) = (last, period);
        }

        longestWeeks = Math.Max(longestWeeks, weeks);
    }

    private void AddBend(double level, double bend, double twoSteps)
    {
        if (level >= SmallestJudged && bends.Count < MostBends)
        {
            bends.Add((level, bend * bend / (6 * level)));
            bendsUp += bend > 0 ? 1 : 0;
            bendsDown += bend < 0 ? 1 : 0;
            squaredBends += bend * bend;
            sumOfSteps += Math.Abs(twoSteps);
        }
    }
}
