namespace Flusion.IO.Surveillance;

/// <summary>A release, with the signal that it was read for.</summary>
internal sealed record FoundRelease(string Signal, ISourceLayout Layout, Release Release);

/// <summary>A release that could not be read. Its signal is null if that cannot be told.</summary>
internal sealed record FoundFault(string? Signal, FaultyRelease Release);

/// <summary>What one file gave.</summary>
internal sealed class FileReleases
{
    public List<FoundRelease> Releases { get; } = [];

    public List<FoundFault> Faults { get; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>Why the file, or a table in it, was of no use.</summary>
    public List<string> Skipped { get; } = [];

    /// <summary>Whether it gave nothing, and no reason either, as a header without rows does.</summary>
    public bool IsSilentlyEmpty => Releases.Count + Faults.Count + Skipped.Count == 0;
}
