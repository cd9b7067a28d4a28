namespace Flusion.IO.Fetch;

internal enum DownloadResult
{
    Downloaded,
    Unchanged,
    NotFound,
}

/// <summary>A file to download.</summary>
/// <param name="Address">Below the base address.</param>
/// <param name="Draft">Where to write it until it has been checked.</param>
/// <param name="Check">
/// Throws <see cref="InputException"/> or <see cref="InvalidDataException"/> for a draft that is not right.
/// </param>
internal sealed record Download(string Address, string Draft, Action<string> Check)
{
    /// <summary>Whether the check is a checksum. Only then is it safe to continue an earlier draft.</summary>
    public bool HasChecksum { get; init; }

    /// <summary>History never keeps a run waiting for a rate limit to end.</summary>
    public bool IsHistory { get; init; }

    /// <summary>The version that is here already.</summary>
    public string? ETag { get; init; }
}
