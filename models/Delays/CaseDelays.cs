namespace Flusion.Models.Delays;

/// <summary>How late the cases of a list are reported, and so what its newest counts will come to.</summary>
internal sealed class CaseDelays
{
    /// <summary>A count can be judged or scored against once this share of its cases is expected to be in.</summary>
    public const double SettledShare = 0.95;

    private readonly Round round;
    private readonly Dictionary<LocationCode, ReportingTriangle> triangles;
    private readonly ReportingTriangle sum;
    private readonly DelayDistribution pooled;

    private CaseDelays(Round round, Signal signal, IReadOnlyList<Release> releases)
    {
        this.round = round;
        var periods = Math.Min(signal.Series.Values.Max(series => series.Count), PeriodsLearntFrom(round.Period));
        triangles = ReportingTriangle.Of(releases, signal.Series.Keys, round, periods);
        sum = ReportingTriangle.Sum(triangles.Values);
        pooled = new DelayDistribution(sum, HalfLife);
    }

    /// <summary>The last day of the newest period whose cases are nearly all in.</summary>
    public DateOnly NewestSettled
    {
        get
        {
            var newestAge = sum.AgeOf(sum.Counts.Length - 1);
            var unsettled = 0;
            while (pooled.ShareWithin(newestAge + unsettled) < SettledShare)
            {
                unsettled++;
            }

            return round.Step.Add(round.Cutoff, -unsettled);
        }
    }

    // Reporting habits change, so a period's reports count half when they are a quarter as old as the oldest.
    private double HalfLife => PeriodsLearntFrom(round.Period) / 4.0;

    /// <summary>Null unless the signal's releases are the reports of a list of cases.</summary>
    public static CaseDelays? Of(Snapshot snapshot, string signal)
    {
        var releases = snapshot.Releases.GetValueOrDefault(signal, []);
        return releases is [{ CountsCases: true }, ..] && snapshot.Signals.TryGetValue(signal, out var counts)
            ? new CaseDelays(snapshot.Round, counts, releases)
            : null;
    }

    /// <summary>Four months of days, a year of weeks or two of months: enough for the longest usual delays.</summary>
    public static int PeriodsLearntFrom(Period period) =>
        period switch
        {
            Period.Day => 120,
            Period.Week => 52,
            _ => 24,
        };

    /// <summary>The final count of each period that still lacks cases, and always of the newest.</summary>
    public IEnumerable<(DateOnly Date, QuantilePrediction Count)> FinalCounts(LocationCode place, Random random)
    {
        var triangle = triangles[place];
        var delays = new DelayDistribution(triangle, HalfLife, triangles.Count > 1 ? pooled : null);
        var periods = triangle.Counts.Length;
        var incomplete = Math.Clamp(delays.IncompleteAges - triangle.AgeOf(periods - 1), 1, periods);
        var levels = QuantileLevelSet.Standard;
        foreach (
            var (index, values) in new CountSmoother(triangle, delays).FinalCounts(incomplete, levels, random).Index()
        )
        {
            yield return (
                round.Step.Add(round.Cutoff, index + 1 - incomplete),
                new QuantilePrediction(levels, [.. values])
            );
        }
    }
}
