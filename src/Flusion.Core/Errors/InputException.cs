namespace Flusion.Core;

/// <summary>A file, option or setting is wrong in a way that the user can put right.</summary>
public sealed class InputException : Exception
{
    /// <summary>Describes a fault and the way out of it.</summary>
    /// <param name="problem">What is wrong, with the offending value.</param>
    /// <param name="wayOut">What the user can do about it.</param>
    /// <param name="cause">The lower-level failure, if any.</param>
    public InputException(string problem, string wayOut, Exception? cause = null)
        : base($"{problem}\n{wayOut}", cause)
    {
        Problem = problem;
        WayOut = wayOut;
    }

    internal InputException(SourceLine where, string problem, string wayOut, Exception? cause = null)
        : this($"{where}: {problem}", wayOut, cause) { }

    /// <summary>What is wrong, and where.</summary>
    public string Problem { get; }

    /// <summary>What the user can do about it.</summary>
    public string WayOut { get; }
}
