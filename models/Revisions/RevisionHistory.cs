namespace Flusion.Models.Revisions;

/// <summary>How far one published value lay below what is known of it now.</summary>
/// <param name="Place">Its place.</param>
/// <param name="LogRatio">log(now ÷ then).</param>
/// <param name="Weight">At most 1; less for old releases and small counts.</param>
internal readonly record struct PastRevision(LocationCode Place, double LogRatio, double Weight);

/// <summary>Compares a signal's earlier releases with its present values.</summary>
internal sealed class RevisionHistory
{
    // By then a release has 3% of the newest one's weight.
    private const double HalfLivesKept = 5;

    // A count of this size has half the weight of a large one, whose ratio is less a matter of chance.
    private const double HalfWeightCount = 20;

    private readonly Signal signal;
    private readonly TimeStep step;
    private readonly double halfLife;

    // The releases of each week, newest first. One publication may come as a file for each place.
    private readonly List<IGrouping<DateOnly, Release>> publications;

    /// <param name="signal">The present values.</param>
    /// <param name="releases">The visible releases, oldest first; at least one.</param>
    /// <param name="step">The way from one value to the next.</param>
    /// <param name="halfLife">In releases, not in weeks, so that what was learnt outlasts a summer without any.</param>
    public RevisionHistory(Signal signal, IReadOnlyList<Release> releases, TimeStep step, double halfLife)
    {
        this.signal = signal;
        this.step = step;
        this.halfLife = halfLife;
        publications =
        [
            .. releases
                .Reverse()
                .GroupBy(release => release.ReportDate(step))
                .OrderByDescending(publication => publication.Key)
                .Take((int)(HalfLivesKept * halfLife) + 1),
        ];
    }

    /// <summary>Added to both sides of a ratio, so that a count can be revised from zero.</summary>
    public static double GuardOf(SignalUnit unit) => unit == SignalUnit.Count ? 1 : 0;

    /// <summary>The whole steps that passed between a date and the newest publication.</summary>
    public int AgeOf(DateOnly date) => step.Between(date, publications[0].Key);

    /// <summary>How the values that had this age in each earlier publication have been revised since.</summary>
    public List<PastRevision> AtAge(int age)
    {
        var guard = GuardOf(signal.Unit);
        var revisions = new List<PastRevision>();
        foreach (var (place, series) in signal.Series)
        {
            for (var rank = 1; rank < publications.Count; rank++)
            {
                var date = step.Add(publications[rank].Key, -age);
                var then = Listed(publications[rank], place, date);
                var now = series[date];
                if (then + guard > 0 && now > 0 && IsListedAgain(rank, place, date))
                {
                    var logRatio = Math.Log((now + guard) / (then + guard));
                    var sizeWeight = signal.Unit == SignalUnit.Count ? now / (now + HalfWeightCount) : 1;
                    var recencyWeight = Math.Pow(0.5, (rank - 1) / halfLife);
                    revisions.Add(new PastRevision(place, logRatio, sizeWeight * recencyWeight));
                }
            }
        }

        return revisions;
    }

    private static double Listed(IEnumerable<Release> publication, LocationCode place, DateOnly date)
    {
        foreach (var release in publication)
        {
            var rows = release.Rows.GetValueOrDefault(place, []);
            var index = Array.FindLastIndex(rows, row => row.Date <= date);
            if (index >= 0 && rows[index].Date == date)
            {
                return rows[index].Value;
            }
        }

        return double.NaN;
    }

    // A value that no later release lists, such as the last of a season's own file, had no chance to be revised.
    private bool IsListedAgain(int rank, LocationCode place, DateOnly date) =>
        publications.Take(rank).Any(later => !double.IsNaN(Listed(later, place, date)));
}
