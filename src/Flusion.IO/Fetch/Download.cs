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
    /// <summary>
    /// Whether an earlier draft may be continued, which is safe only if a checksum covers the result.
    /// </summary>
    public bool Resumes { get; init; }

    /// <summary>The version that is here already.</summary>
    public string? ETag { get; init; }
}

/// <summary>A download that failed for good.</summary>
internal sealed class DownloadException(string message, bool isUnreachable, Exception? cause = null)
    : Exception(message, cause)
{
    /// <summary>Whether the server did not answer at all, so that other files would fare no better.</summary>
    public bool IsUnreachable => isUnreachable;
}
