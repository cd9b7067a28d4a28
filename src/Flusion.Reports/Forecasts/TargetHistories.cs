namespace Flusion.Reports;

/// <summary>Turns observations into what a report draws: the latest values, and those of each round.</summary>
internal static class TargetHistories
{
    public static Release ReleaseOf(IReadOnlyDictionary<LocationCode, Observation[]> rows) =>
        new(new InputFile("", ""), rows);

    /// <summary>
    /// From a hub's truth and its releases. A round counts as known only if a release ends at its cut-off.
    /// </summary>
    public static TargetHistory? Of(
        Truth truth,
        IReadOnlyList<Truth> releases,
        HubCalendar calendar,
        string target,
        OtherTaskIds? otherIds
    )
    {
        var latest = truth.SeriesOf(target, otherIds);
        if (latest.Count == 0)
        {
            return null;
        }

        var published = releases.Select(release => ReleaseOf(release.SeriesOf(target, otherIds))).ToList();
        var weekdays = published
            .Select(release => release.Rows)
            .Append(latest)
            .SelectMany(rows => rows.Values)
            .SelectMany(rows => rows)
            .Select(row => row.Date.DayOfWeek);
        var signal = new SignalReleases(
            target,
            SignalUnit.Count,
            weekdays.Distinct().Skip(1).Any() ? Period.Day : Period.Week,
            published
        );
        Signal? KnownIn(DateOnly round)
        {
            var cutoff = calendar.CutoffOf(round);
            var visible = published.FindAll(release => release.Date <= cutoff);
            var isAtHand = visible.Exists(release => release.Date == cutoff);
            return isAtHand ? signal.Merge(visible.Select(release => (release, cutoff))) : null;
        }

        return new TargetHistory((signal with { Releases = [ReleaseOf(latest)] }).Latest()) { KnownIn = KnownIn };
    }
}
