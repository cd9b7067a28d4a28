namespace Flusion.IO.Fetch;

internal enum DownloadFault
{
    /// <summary>The server answered, but the file did not arrive whole.</summary>
    Network,

    /// <summary>The server did not answer at all, so that other files would fare no better.</summary>
    Unreachable,

    RateLimited,

    /// <summary>The server has no such file.</summary>
    Missing,

    /// <summary>The file arrived whole, and cannot be read as it is.</summary>
    Broken,
}

/// <summary>A download that failed.</summary>
internal sealed class DownloadException(string message, DownloadFault fault, Exception? cause = null)
    : Exception(message, cause)
{
    public DownloadFault Fault => fault;

    /// <summary>Set if the fault is a rate limit.</summary>
    public RateLimit? Limit { get; init; }

    /// <summary>What the user can do, if checking the network and trying again will not help.</summary>
    public string? WayOut { get; init; }

    /// <summary>Whether another attempt may succeed.</summary>
    public bool MayPass { get; init; }

    /// <summary>The wait that the server asks for before another attempt.</summary>
    public TimeSpan? RetryAfter { get; init; }
}
