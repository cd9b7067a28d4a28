namespace Flusion.IO.Fetch;

/// <summary>How much this week's forecast depends on a file.</summary>
internal enum FileNeed
{
    /// <summary>Any fault fails the run.</summary>
    Required,

    /// <summary>
    /// A fault of the network fails the run. If the hub's file is missing or broken, that is a warning.
    /// </summary>
    Wanted,

    /// <summary>No fault fails the run.</summary>
    History,
}

/// <summary>A file of a hub that is not pinned.</summary>
/// <param name="Address">Below the base address.</param>
/// <param name="PathOf">Checks a draft, and says where below the data folder it belongs.</param>
internal sealed record HubFile(string Address, Func<string, string> PathOf)
{
    public FileNeed Need { get; init; }

    /// <summary>
    /// A release never replaces another; one of the same name is kept beside it. Other files are replaced by their
    /// newer version.
    /// </summary>
    public bool IsRelease { get; init; }

    /// <summary>Whether it never changes once it exists, so that it is asked for only once.</summary>
    public bool IsArchived { get; init; }

    /// <summary>Whether it is ordinary for the hub not to have it.</summary>
    public bool MayBeAbsent { get; init; }

    /// <summary>Whether it is so long overdue that, if it is missing now, it always will be.</summary>
    public bool IsOverdue { get; init; }

    /// <summary>A file that has the same path in the data folder as in the hub.</summary>
    /// <param name="hub">The address of the hub's branch, with a slash at its end.</param>
    /// <param name="path">The file's path below that.</param>
    /// <param name="check">Throws for a draft that is not right.</param>
    public static HubFile At(string hub, string path, Action<string> check)
    {
        string CheckedPath(string draft)
        {
            check(draft);
            return path;
        }

        return new HubFile(hub + path, CheckedPath);
    }

    /// <summary>The same file as the release of an earlier week, of which a hub lacks some.</summary>
    /// <param name="day">The release's day or week.</param>
    /// <param name="newest">That of the hub's newest release.</param>
    public HubFile AsEarlierRelease(DateOnly day, DateOnly newest)
    {
        const int DaysUntilOverdue = 35;
        return this with
        {
            Need = FileNeed.History,
            IsArchived = true,
            MayBeAbsent = true,
            IsOverdue = newest.DayNumber - day.DayNumber > DaysUntilOverdue,
        };
    }
}
