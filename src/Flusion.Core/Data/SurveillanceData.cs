namespace Flusion.Core;

/// <summary>
/// Everything in a data folder, future included. Models never get this: they get a <see cref="Snapshot"/> of it.
/// </summary>
internal sealed record SurveillanceData(
    EpiCalendar Calendar,
    Geography Geography,
    IReadOnlyList<SignalReleases> Signals
)
{
    /// <summary>Files that count for every round, such as the table of places.</summary>
    public IReadOnlyList<InputFile> UndatedInputs { get; init; } = [];

    /// <summary>A table's further columns, which may move before the signal being forecast.</summary>
    public IReadOnlyList<SignalReleases> Leading { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The signal that a run cannot do without. A fault in any other has only cost a warning.</summary>
    public string? MainSignal { get; init; }

    public SignalReleases? Find(string name) =>
        Signals.FirstOrDefault(signal => signal.Name == name && signal.Releases.Count > 0);

    /// <summary>What had been published by a round's deadline, up to its cut-off.</summary>
    /// <param name="round">The round.</param>
    /// <param name="forecastSignals">The signals being forecast. Their later releases are never read.</param>
    /// <param name="finalData">Cut every later release at the cut-off instead, which lets revised values in.</param>
    /// <exception cref="InputException">The round's newest release of the main signal is faulty.</exception>
    public Snapshot SnapshotAt(Round round, IReadOnlyCollection<string> forecastSignals, bool finalData = false)
    {
        var endOfLastSeason = Calendar.LastDayOf(new Season(Calendar.SeasonOf(round.Cutoff).StartYear - 1));
        var signals = new List<Signal>();
        var published = new Dictionary<string, IReadOnlyList<Release>>();
        var inputs = new List<InputFile>(UndatedInputs);
        foreach (var signal in Signals)
        {
            if (signal.Name == MainSignal)
            {
                signal.RequireNewestIsSound(finalData ? null : round);
            }

            var parts = new List<(Release Release, DateOnly LastDay)>();
            foreach (var release in signal.Releases)
            {
                if (finalData || release.IsVisibleIn(round))
                {
                    parts.Add((release, round.Cutoff));
                }
                else if (!forecastSignals.Contains(signal.Name))
                {
                    parts.Add((release, endOfLastSeason));
                }
            }

            signals.Add(signal.Merge(parts));
            inputs.AddRange(parts.Select(part => part.Release.Source));

            // Revised values must not be corrected a second time, so final data come without a history of releases.
            var history = signal.Releases.Where(release => !finalData && release.IsVisibleIn(round));
            published[signal.Name] = [.. history.Select(release => release.Through(round.Cutoff))];
        }

        var leading = Leading.Select(signal => signal.KnownIn(round)).ToList();
        return new Snapshot(round, Calendar, Geography, signals.Where(signal => signal.Series.Count > 0))
        {
            Releases = published,
            Leading = forecastSignals.ToDictionary(name => name, IReadOnlyList<Signal> (_) => leading),
            Inputs = [.. inputs.Distinct().OrderBy(input => input.Path, StringComparer.Ordinal)],
            UsesFinalData = finalData,
        };
    }
}
