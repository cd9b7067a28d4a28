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
        if (
            published.Releases.GetValueOrDefault(signalName) is not [.., var newest] releases
            || !published.Signals.TryGetValue(signalName, out var signal)
        )
        {
            return;
        }

        for (var age = 0; age < options.Weeks; age++)
        {
            if (RevisionHistory.Of(signal, releases, age, options.HalfLife) is [_, ..] past)
            {
                byDate[newest.Date.AddDays(-age * published.Round.StepDays)] = new ExpectedRevision(
                    past,
                    options.Pooling
                );
            }
        }

        if (byDate.Count > 0)
        {
            var most = signal.Unit == SignalUnit.Proportion ? 1 : double.PositiveInfinity;
            var corrected = signal.Map(
                (place, series) =>
                    series.Map((date, value) => At(date) is { } due ? Math.Min(most, value * due.Factor(place)) : value)
            );

            // Without the releases, a nowcast further in corrects nothing a second time.
            Snapshot = published.With(corrected) with
            {
                Releases = published.Releases.Where(entry => entry.Key != signalName).ToDictionary(),
            };
        }
    }

    /// <summary>The published snapshot itself, if it has no earlier release to learn from.</summary>
    public Snapshot Snapshot { get; }

    /// <summary>The revision expected of a date's values; null if they are taken as they are.</summary>
    public ExpectedRevision? At(DateOnly date) => byDate.GetValueOrDefault(date);
}
