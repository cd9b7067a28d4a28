namespace Flusion.Models.Revisions;

/// <summary>How far one published value lay below what is known of it now.</summary>
/// <param name="Place">Its place.</param>
/// <param name="LogRatio">log(now ÷ then).</param>
/// <param name="Weight">At most 1; less for old releases and small counts.</param>
internal readonly record struct PastRevision(LocationCode Place, double LogRatio, double Weight);

/// <summary>Compares a signal's earlier releases with its present values.</summary>
internal static class RevisionHistory
{
    // By then a release has 3% of the newest one's weight.
    private const double HalfLivesKept = 5;

    // A count of this size has half the weight of a large one, whose ratio is less a matter of chance.
    private const double HalfWeightCount = 20;

    /// <summary>Added to both sides of a ratio, so that a count can be revised from zero.</summary>
    public static double GuardOf(SignalUnit unit) => unit == SignalUnit.Count ? 1 : 0;

    /// <param name="signal">The present values.</param>
    /// <param name="releases">The visible releases, oldest first; at least one.</param>
    /// <param name="age">Look at the value this many steps before each release's newest.</param>
    /// <param name="halfLife">In releases, not in weeks, so that what was learnt outlasts a summer without any.</param>
    public static List<PastRevision> Of(Signal signal, IReadOnlyList<Release> releases, int age, double halfLife)
    {
        var guard = GuardOf(signal.Unit);
        var revisions = new List<PastRevision>();

        // A publication may come as one file for each place.
        var newestFirst = releases
            .Reverse()
            .GroupBy(release => release.Date)
            .Take((int)(HalfLivesKept * halfLife) + 1)
            .ToList();
        foreach (var (place, series) in signal.Series)
        {
            for (var rank = 1; rank < newestFirst.Count; rank++)
            {
                var date = newestFirst[rank].Key.AddDays(-age * series.StepDays);
                var (then, now) = (Listed(newestFirst[rank], place, date), series[date]);

                // A value that no later release lists, such as the last of a season's own file, had no chance to be
                // revised.
                if (
                    then + guard > 0
                    && now > 0
                    && newestFirst.Take(rank).Any(later => !double.IsNaN(Listed(later, place, date)))
                )
                {
                    var trust = signal.Unit == SignalUnit.Count ? now / (now + HalfWeightCount) : 1;
                    revisions.Add(
                        new PastRevision(
                            place,
                            Math.Log((now + guard) / (then + guard)),
                            trust * Math.Pow(0.5, (rank - 1) / halfLife)
                        )
                    );
                }
            }
        }

        return revisions;
    }

    private static double Listed(IEnumerable<Release> publication, LocationCode place, DateOnly date)
    {
        foreach (var rows in publication.Select(release => release.Rows.GetValueOrDefault(place, [])))
        {
            if (Array.FindLastIndex(rows, row => row.Date <= date) is >= 0 and var index && rows[index].Date == date)
            {
                return rows[index].Value;
            }
        }

        return double.NaN;
    }
}
