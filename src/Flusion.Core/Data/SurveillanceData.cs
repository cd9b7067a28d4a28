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

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public SignalReleases? Find(string name) =>
        Signals.FirstOrDefault(signal => signal.Name == name && signal.Releases.Count > 0);

    /// <summary>What had been published by a round's cut-off.</summary>
    /// <param name="round">The round.</param>
    /// <param name="forecastSignals">The signals being forecast. Their later releases are never read.</param>
    /// <param name="finalData">Cut every later release at the cut-off instead, which lets revised values in.</param>
    public Snapshot SnapshotAt(Round round, IReadOnlyCollection<string> forecastSignals, bool finalData = false)
    {
        var endOfLastSeason = Calendar.LastDayOf(new Season(Calendar.SeasonOf(round.Cutoff).StartYear - 1));
        var signals = new List<Signal>();
        var published = new Dictionary<string, IReadOnlyList<Release>>();
        var inputs = new List<InputFile>(UndatedInputs);
        foreach (var signal in Signals)
        {
            var parts = new List<(Release Release, DateOnly LastDay)>();
            foreach (var release in signal.Releases)
            {
                if (release.Date <= round.Cutoff || finalData)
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
            published[signal.Name] = finalData
                ? []
                : [.. signal.Releases.Where(r => r.Date <= round.Cutoff).OrderBy(r => r.Date)];
        }

        return new Snapshot(round, Calendar, Geography, signals.Where(signal => signal.Series.Count > 0))
        {
            Releases = published,
            Inputs = [.. inputs.Distinct().OrderBy(input => input.Path, StringComparer.Ordinal)],
            UsesFinalData = finalData,
        };
    }
}
