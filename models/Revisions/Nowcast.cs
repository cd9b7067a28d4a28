namespace Flusion.Models.Revisions;

/// <summary>
/// A snapshot in which the newest values of one signal are those expected once they have been revised.
/// </summary>
internal sealed class Nowcast
{
    private readonly Dictionary<DateOnly, ExpectedRevision> byDate = [];

    public Nowcast(Snapshot published, string signalName, RevisionOptions options)
    {
        Snapshot = published;
        var releases = published.Releases.GetValueOrDefault(signalName, []);
        if (releases.Count == 0 || !published.Signals.TryGetValue(signalName, out var signal))
        {
            return;
        }

        var step = published.Round.Step;
        var history = new RevisionHistory(signal, releases, step, options.HalfLife);
        var newestWeek = releases.Max(release => release.Date);
        if (newestWeek > published.Round.Cutoff)
        {
            newestWeek = published.Round.Cutoff;
        }

        for (var weeksBack = 0; weeksBack < options.Weeks; weeksBack++)
        {
            var date = step.Add(newestWeek, -weeksBack);
            var past = history.AtAge(history.AgeOf(date));
            if (past.Count > 0)
            {
                byDate[date] = new ExpectedRevision(past, options.Pooling);
            }
        }

        if (byDate.Count > 0)
        {
            // The signal's releases are removed, so that a nowcast inside this one does not correct it a second time.
            Snapshot = published.With(signal.Map((place, series) => Corrected(series, place, signal.Unit))) with
            {
                Releases = published.Releases.Where(entry => entry.Key != signalName).ToDictionary(),
            };
        }
    }

    /// <summary>The published snapshot itself, if it has no earlier release to learn from.</summary>
    public Snapshot Snapshot { get; }

    /// <summary>The revision expected of a date's values; null if they are taken as they are.</summary>
    public ExpectedRevision? At(DateOnly date) => byDate.GetValueOrDefault(date);

    private TimeSeries Corrected(TimeSeries series, LocationCode place, SignalUnit unit)
    {
        var most = unit == SignalUnit.Proportion ? 1 : double.PositiveInfinity;
        return series.Map((date, value) => At(date) is { } due ? Math.Min(most, value * due.Factor(place)) : value);
    }
}
