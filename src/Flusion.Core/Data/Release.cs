namespace Flusion.Core;

/// <summary>One publication of a signal: a file, or the rows of a file that share an <c>as_of</c>.</summary>
/// <param name="Source">The file that it came from.</param>
/// <param name="Rows">What it lists for each place, in order of date, each date once.</param>
internal sealed record Release(InputFile Source, IReadOnlyDictionary<LocationCode, Observation[]> Rows)
{
    /// <summary>A release is dated by the newest week in it.</summary>
    public DateOnly Date { get; init; } =
        Rows.Values.Where(rows => rows.Length > 0).Select(rows => rows[^1].Date).DefaultIfEmpty().Max();
}

/// <summary>
/// Every release of one signal. Among releases of one date, the later in the list counts as the newer.
/// </summary>
internal sealed record SignalReleases(string Name, SignalUnit Unit, int StepDays, IReadOnlyList<Release> Releases)
{
    /// <summary>
    /// Lays releases over each other, oldest first: a value comes from the newest release that lists its place and
    /// date.
    /// </summary>
    public Signal Merge(IEnumerable<(Release Release, DateOnly LastDay)> parts)
    {
        var rowsByPlace = new Dictionary<LocationCode, Dictionary<DateOnly, double>>();
        foreach (var (release, lastDay) in parts.OrderBy(part => part.Release.Date))
        {
            foreach (var (place, rows) in release.Rows)
            {
                if (!rowsByPlace.TryGetValue(place, out var merged))
                {
                    rowsByPlace[place] = merged = [];
                }

                for (var i = 0; i < rows.Length && rows[i].Date <= lastDay; i++)
                {
                    merged[rows[i].Date] = rows[i].Value;
                }
            }
        }

        return new Signal(
            Name,
            Unit,
            rowsByPlace
                .Where(entry => entry.Value.Count > 0)
                .Select(entry =>
                    KeyValuePair.Create(
                        entry.Key,
                        TimeSeries.Of([.. entry.Value.Select(row => new Observation(row.Key, row.Value))], StepDays)
                    )
                )
        );
    }

    /// <summary>The signal as its newest releases have it.</summary>
    public Signal Latest() => Merge(Releases.Select(release => (release, DateOnly.MaxValue)));
}
