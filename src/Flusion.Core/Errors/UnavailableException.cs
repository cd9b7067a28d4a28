namespace Flusion.Core;

/// <summary>Something that the work needs is missing on this machine or on the network.</summary>
/// <param name="problem">What is missing.</param>
/// <param name="wayOut">How to get it.</param>
/// <param name="cause">The lower-level failure, if any.</param>
public sealed class UnavailableException(string problem, string wayOut, Exception? cause = null)
    : Exception($"{problem}\n{wayOut}", cause);
