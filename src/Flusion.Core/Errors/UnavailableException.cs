namespace Flusion.Core;

/// <summary>Something that the work needs is missing on this machine or on the network.</summary>
public sealed class UnavailableException : Exception
{
    /// <summary>Describes what is missing.</summary>
    /// <param name="problem">What is missing.</param>
    /// <param name="wayOut">How to get it.</param>
    /// <param name="cause">The lower-level failure, if any.</param>
    public UnavailableException(string problem, string wayOut, Exception? cause = null)
        : this(new Message("problem", ("problem", problem), ("way_out", wayOut)), cause) { }

    internal UnavailableException(Message content, Exception? cause = null)
        : base(content.ToString(), cause) => Content = content;

    /// <summary>The same as data.</summary>
    internal Message Content { get; }
}
