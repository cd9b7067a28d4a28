namespace Flusion.IO.Fetch;

/// <summary>A file of a hub that is not pinned.</summary>
/// <param name="Address">Below the base address.</param>
/// <param name="PathOf">Checks a draft, and says where below the data folder it belongs.</param>
internal sealed record HubFile(string Address, Func<string, string> PathOf)
{
    /// <summary>
    /// A release never replaces another; one of the same name is kept beside it. Other files are replaced by their
    /// newer version.
    /// </summary>
    public bool IsRelease { get; init; }

    /// <summary>Whether it never changes once it exists, so that it is asked for only once.</summary>
    public bool IsArchived { get; init; }

    /// <summary>Whether it is no error for the hub not to have it.</summary>
    public bool IsOptional { get; init; }

    /// <summary>Whether it is so long overdue that, if it is missing now, it always will be.</summary>
    public bool IsOverdue { get; init; }
}
