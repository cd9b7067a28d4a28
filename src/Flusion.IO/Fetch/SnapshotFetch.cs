using System.Text.RegularExpressions;

namespace Flusion.IO.Fetch;

/// <summary>Fetches a hub's weekly snapshots. The server lists no folders, so their days have to be tried.</summary>
/// <param name="list">The snapshots' paths and days.</param>
/// <param name="hub">The address of the hub's branch, with a slash at its end.</param>
/// <param name="check">Judges each draft.</param>
/// <param name="folder">Where they go.</param>
internal sealed partial class SnapshotFetch(SnapshotList list, string hub, TargetDataCheck check, FetchFolder folder)
{
    /// <summary>A place whose newest snapshot is older than this is too late to be forecast.</summary>
    private const int RecentWeeks = 3;

    /// <summary>The first snapshots are fetched early, since a hub may drop the oldest years from later ones.</summary>
    private const int OldestWeeks = 2;

    /// <summary>Ten years: a wrong day must not set off thousands of requests.</summary>
    private const int MostWeeks = 520;

    /// <summary>A week's data are published within this many days after it ends.</summary>
    private const int DaysUntilPublished = 14;

    /// <summary>Fetches the newest snapshot of each path, and returns the day of the first path's.</summary>
    public DateOnly FetchThisWeek()
    {
        var main = list.Files[0];
        var days = list.DaysBackFrom(folder.Today).Take(MostWeeks).ToList();
        var newest = FetchFirstFound(main, days.Take(RecentWeeks), FileNeed.Required);
        if (newest is null)
        {
            var lastPossible = NewestDateOfHub()?.AddDays(DaysUntilPublished) ?? folder.Today;
            var earlierDays = days.Skip(RecentWeeks).Where(day => day <= lastPossible);
            newest = FetchFirstFound(main, earlierDays, FileNeed.Required);
        }

        if (newest is not { } newestDay)
        {
            throw folder.NoData(hub + SnapshotList.PathOf(main, days.FirstOrDefault(list.First)));
        }

        // Another source may have a snapshot for a week in which the first has none.
        var recentDays = days.Where(day => day <= newestDay.AddDays(7)).Take(RecentWeeks + 1).ToList();
        foreach (var pattern in list.Files.Skip(1))
        {
            FetchFirstFound(pattern, recentDays, FileNeed.Wanted);
        }

        return newestDay;
    }

    public void FetchBefore(DateOnly newest)
    {
        var days = list.DaysBackFrom(newest.AddDays(-1)).Take(MostWeeks).ToList();
        var files = new List<HubFile>();
        foreach (var day in days.TakeLast(OldestWeeks).Union(days))
        {
            files.AddRange(list.Files.Select(pattern => Snapshot(pattern, day).AsEarlierRelease(day, newest)));
        }

        folder.Get("Fetching earlier snapshots", files);
    }

    [GeneratedRegex(@"\b[0-9]{4}-[0-9]{2}-[0-9]{2}\b")]
    private static partial Regex IsoDate();

    private DateOnly? FetchFirstFound(string pattern, IEnumerable<DateOnly> days, FileNeed need)
    {
        foreach (var day in days)
        {
            var path = folder.Get("Fetching this week's data", [Snapshot(pattern, day) with { Need = need }])[0];
            folder.RequireThisWeek();
            if (path is not null)
            {
                return day;
            }
        }

        return null;
    }

    /// <summary>The newest date in the hub's table of latest data, which is kept apart from the snapshots.</summary>
    private DateOnly? NewestDateOfHub()
    {
        if (list.Latest is null)
        {
            return null;
        }

        var table = new HubFile(hub + list.Latest, _ => ".fetch/latest.csv") { MayBeAbsent = true };
        if (folder.Get("Looking for the newest snapshot", [table])[0] is not { } path)
        {
            return null;
        }

        DateOnly? newest = null;
        foreach (Match match in IsoDate().Matches(File.ReadAllText(folder.Files.PathTo(path))))
        {
            if (PlainText.TryDate(match.Value, out var date) && date <= folder.Today && !(date <= newest))
            {
                newest = date;
            }
        }

        return newest;
    }

    private HubFile Snapshot(string pattern, DateOnly day)
    {
        var path = SnapshotList.PathOf(pattern, day);
        return HubFile.At(hub, path, draft => check.Require(draft, path)) with { MayBeAbsent = true };
    }
}
