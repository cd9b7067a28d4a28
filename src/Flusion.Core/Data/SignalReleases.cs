namespace Flusion.Core;

/// <summary>Every release of one signal.</summary>
internal sealed record SignalReleases(string Name, SignalUnit Unit, TimeStep Step, IReadOnlyList<Release> Releases)
{
    /// <summary>In order of publication. Of two that cannot be told apart, the one given later is the newer.</summary>
    public IReadOnlyList<Release> Releases
    {
        get;
        init => field = InOrderOfPublication(value);
    } = InOrderOfPublication(Releases);

    /// <summary>The releases that could not be read.</summary>
    public IReadOnlyList<FaultyRelease> Faults { get; init; } = [];

    /// <summary>
    /// The week that the newest release serves. This is its newest week, unless it added none: then it is the last week
    /// that had ended when it was published.
    /// </summary>
    public DateOnly CurrentWeek
    {
        get
        {
            var newestWeek = Releases.Max(release => release.Date);
            var firstReport = Releases.First(release => release.Date == newestWeek).ReportDate(Step);
            var lastReport = Releases[^1].ReportDate(Step);
            return Releases[^1].PublishedOn is not null && lastReport > firstReport ? lastReport : newestWeek;
        }
    }

    /// <summary>
    /// Lays releases over each other in the order given: a value comes from the last release that lists its place and
    /// date.
    /// </summary>
    public Signal Merge(IEnumerable<(Release Release, DateOnly LastDay)> parts)
    {
        var valuesByPlace = new Dictionary<LocationCode, Dictionary<DateOnly, double>>();
        foreach (var (release, lastDay) in parts)
        {
            foreach (var (place, rows) in release.Rows)
            {
                if (!valuesByPlace.TryGetValue(place, out var values))
                {
                    valuesByPlace[place] = values = [];
                }

                for (var i = 0; i < rows.Length && rows[i].Date <= lastDay; i++)
                {
                    values[rows[i].Date] = rows[i].Value;
                }
            }
        }

        var series = new Dictionary<LocationCode, TimeSeries>();
        foreach (var (place, values) in valuesByPlace.Where(entry => entry.Value.Count > 0))
        {
            series[place] = TimeSeries.Of([.. values.Select(row => new Observation(row.Key, row.Value))], Step);
        }

        return new Signal(Name, Unit, series);
    }

    /// <summary>The signal as its newest releases have it.</summary>
    public Signal Latest() => Merge(Releases.Select(release => (release, DateOnly.MaxValue)));

    /// <summary>
    /// The values that a round knew, with those past its cut-off. Without a day of publication nothing says that a
    /// later value was known, so only a forecast that is made now gets it.
    /// </summary>
    public Signal KnownIn(Round round)
    {
        var isNow = round.Deadline == DateOnly.MaxValue;
        var known = Releases.Where(release => release.PublishedOn is null || release.IsVisibleIn(round));
        return Merge(
            known.Select(release =>
                (release, isNow || release.PublishedOn is not null ? DateOnly.MaxValue : round.Cutoff)
            )
        );
    }

    /// <summary>Refuses to pass off older data as the newest.</summary>
    /// <param name="round">Count only the releases that this round sees; all if null.</param>
    /// <exception cref="InputException">A release could not be read, and no later one replaces it.</exception>
    public void RequireNewestIsSound(Round? round = null)
    {
        var sound = Releases.Where(release => round is null || release.IsVisibleIn(round.Value)).ToList();
        foreach (var faulty in Faults)
        {
            var isSeen = round is null || faulty.IsVisibleIn(round.Value);
            if (isSeen && !sound.Exists(faulty.IsSupersededBy))
            {
                throw faulty.Fault;
            }
        }
    }

    private static Release[] InOrderOfPublication(IReadOnlyList<Release> releases)
    {
        var dated = releases.Where(release => release.PublishedOn is not null).ToList();
        return
        [
            .. releases
                .OrderBy(release => release.PublishedOn ?? EarliestDayOf(release, dated))
                .ThenBy(release => release.Date)
                .ThenBy(release => release.IsFurtherVersion),
        ];
    }

    // A release came no earlier than its newest week, nor than any release that ends before that week.
    private static DateOnly EarliestDayOf(Release undated, List<Release> dated)
    {
        var day = undated.Date;
        foreach (var other in dated)
        {
            var cameBefore = other.Date < undated.Date || (other.Date == undated.Date && undated.IsFurtherVersion);
            if (cameBefore && other.PublishedOn > day)
            {
                day = other.PublishedOn.Value;
            }
        }

        return day;
    }
}
