using Flusion.Models.Delays;

namespace Flusion.Models.Revisions;

/// <summary>
/// A snapshot in which the newest values of one signal are those expected in the end. A list of cases tells that by
/// the delay of each report, and other releases by how they have been revised.
/// </summary>
internal sealed class Nowcast
{
    private readonly Dictionary<(LocationCode Place, DateOnly Date), FinalValue> finals = [];

    public Nowcast(Snapshot published, string signalName, RevisionOptions options, FitContext context)
    {
        Snapshot = published;
        var releases = published.Releases.GetValueOrDefault(signalName, []);
        if (releases.Count == 0 || options.Weeks == 0 || !published.Signals.TryGetValue(signalName, out var signal))
        {
            return;
        }

        if (CaseDelays.Of(published, signalName) is { } delays)
        {
            EstimateFromDelays(delays, signal, context);
        }
        else
        {
            EstimateFromRevisions(releases, signal, published.Round, options);
        }

        if (finals.Count > 0)
        {
            // The signal's releases are removed, so that a nowcast inside this one does not correct it a second time.
            Snapshot = published.With(signal.Map(Corrected)) with
            {
                Releases = published.Releases.Where(entry => entry.Key != signalName).ToDictionary(),
            };
        }
    }

    /// <summary>The published snapshot itself, if it has no earlier release to learn from.</summary>
    public Snapshot Snapshot { get; }

    /// <summary>The last day of the newest period whose published values are near enough to final to score against.</summary>
    public static DateOnly NewestSettled(Snapshot published, string signalName)
    {
        if (CaseDelays.Of(published, signalName) is { } delays)
        {
            return delays.NewestSettled;
        }

        var round = published.Round;
        var nowcast = new Nowcast(published, signalName, new RevisionOptions(), new FitContext());
        var unsettled = nowcast
            .finals.GroupBy(final => final.Key.Date)
            .Where(period =>
            {
                var expected = period.Sum(final => final.Value.Expected);
                var reported = period.Sum(final => published.Signals[signalName].Series[final.Key.Place][period.Key]);
                return Math.Min(reported, expected) < CaseDelays.SettledShare * Math.Max(reported, expected);
            });
        return unsettled.Select(period => round.Step.Add(period.Key, -1)).DefaultIfEmpty(round.Cutoff).Min();
    }

    /// <summary>Null if the value is missing, or is taken as it is.</summary>
    public FinalValue? At(LocationCode place, DateOnly date) => finals.GetValueOrDefault((place, date));

    private TimeSeries Corrected(LocationCode place, TimeSeries series) =>
        series.Map((date, value) => At(place, date)?.Expected ?? value);

    private void EstimateFromRevisions(
        IReadOnlyList<Release> releases,
        Signal signal,
        Round round,
        RevisionOptions options
    )
    {
        var history = new RevisionHistory(signal, releases, round.Step, options.HalfLife);
        var newestReleased = releases.Max(release => release.Date);
        var newest = newestReleased < round.Cutoff ? newestReleased : round.Cutoff;
        var most = signal.Unit == SignalUnit.Proportion ? 1 : double.PositiveInfinity;
        for (var stepsBack = 0; stepsBack < options.Weeks; stepsBack++)
        {
            var date = round.Step.Add(newest, -stepsBack);
            var past = history.AtAge(history.AgeOf(date));
            if (past.Count == 0)
            {
                continue;
            }

            var revision = new ExpectedRevision(past, options.Pooling);
            foreach (var (place, series) in signal.Series.Where(entry => !double.IsNaN(entry.Value[date])))
            {
                var expected = Math.Min(most, series[date] * revision.Factor(place));
                finals[(place, date)] = new FinalValue(expected, level => revision.ErrorFactor(place, level));
            }
        }
    }

    private void EstimateFromDelays(CaseDelays delays, Signal signal, FitContext context)
    {
        var places = signal.Series.Keys.ToList();
        var seed = context.RoundSeed.For(nameof(CaseDelays));
        var counts = context.Workers.Map(places, place =>
            delays.FinalCounts(place, seed.For(place.Value).CreateRandom()).ToList()
        );
        var guard = RevisionHistory.GuardOf(signal.Unit);
        foreach (var (place, ofPlace) in places.Zip(counts))
        {
            foreach (var (date, count) in ofPlace.Where(final => !double.IsNaN(signal.Series[place][final.Date])))
            {
                var median = count.At(0.5);
                var quantiles = new QuantileFunction(count);
                finals[(place, date)] = new FinalValue(median, level =>
                    (quantiles.At(level) + guard) / (median + guard)
                );
            }
        }
    }
}
