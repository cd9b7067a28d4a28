using Flusion.Models.Revisions;

namespace Flusion.Models.Doubts;

/// <summary>
/// What earlier releases say of the newest values: their usual revision, and how often it was far more.
/// </summary>
internal sealed class RevisionHabits
{
    /// <summary>Only this many of the newest values are taken to be open to revision.</summary>
    public const int RevisedSteps = 2;

    /// <summary>A first report was incomplete if its logarithm rose by this much more than usual.</summary>
    private const double LargeRevision = 0.25;

    private const double IncompleteShareWithoutReleases = 0.003;

    /// <summary>The share of incomplete newest values that is presumed until enough releases tell.</summary>
    private const double UsualIncompleteShare = 0.01;

    /// <summary>The share of all places together counts as this many of a place's own releases.</summary>
    private const double Pooling = 4;

    private readonly Dictionary<DateOnly, ExpectedRevision> usual = [];
    private readonly Dictionary<DateOnly, double> pooledShares = [];
    private readonly Dictionary<(DateOnly, LocationCode), double> ownShares = [];

    public RevisionHabits(Snapshot snapshot, Signal signal)
    {
        var releases = snapshot.Releases.GetValueOrDefault(signal.Name, []);
        var newest = signal.Series.Values.Max(series => series.LastObservedDate) ?? snapshot.Round.Cutoff;
        pooledShares[newest] = IncompleteShareWithoutReleases;
        if (releases.Count < 2)
        {
            return;
        }

        var options = new RevisionOptions();
        var history = new RevisionHistory(signal, releases, snapshot.Round.Step, options.HalfLife);
        for (var stepsBack = 0; stepsBack < RevisedSteps; stepsBack++)
        {
            var date = snapshot.Round.Step.Add(newest, -stepsBack);
            var past = history.AtAge(history.AgeOf(date));
            if (past.Count > 0)
            {
                usual[date] = new ExpectedRevision(past, options.Pooling);
                LearnIncompleteShares(date, past);
            }
        }
    }

    /// <summary>What a value is usually multiplied by in later releases.</summary>
    public double FactorOf(LocationCode place, DateOnly date) =>
        usual.TryGetValue(date, out var revision) ? revision.Factor(place) : 1;

    /// <summary>The prior probability that a value lacks a large part of what will be reported.</summary>
    public double IncompleteShare(LocationCode place, DateOnly date) =>
        pooledShares.TryGetValue(date, out var pooled) ? ownShares.GetValueOrDefault((date, place), pooled) : 0;

    private void LearnIncompleteShares(DateOnly date, List<PastRevision> past)
    {
        pooledShares[date] = ShareOfLarge(date, past, UsualIncompleteShare, priorWeight: 20);
        foreach (var place in past.GroupBy(revision => revision.Place))
        {
            ownShares[(date, place.Key)] = ShareOfLarge(date, place, pooledShares[date], Pooling);
        }
    }

    private double ShareOfLarge(DateOnly date, IEnumerable<PastRevision> past, double prior, double priorWeight)
    {
        var large = prior * priorWeight;
        var all = priorWeight;
        foreach (var revision in past)
        {
            var beyondUsual = revision.LogRatio - Math.Log(FactorOf(revision.Place, date));
            large += beyondUsual > LargeRevision ? revision.Weight : 0;
            all += revision.Weight;
        }

        return large / all;
    }
}
