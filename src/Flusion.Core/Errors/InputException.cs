namespace Flusion.Core;

/// <summary>A file, option or setting is wrong in a way that the user can put right.</summary>
public sealed class InputException : Exception
{
    /// <summary>Describes a fault and the way out of it.</summary>
    /// <param name="problem">What is wrong, with the offending value.</param>
    /// <param name="wayOut">What the user can do about it.</param>
    /// <param name="cause">The lower-level failure, if any.</param>
    public InputException(string problem, string wayOut, Exception? cause = null)
        : this(new Message("problem", ("problem", problem), ("way_out", wayOut)), cause) { }

    internal InputException(SourceLine where, string problem, string wayOut, Exception? cause = null)
        : this(new Message("problem", ("problem", problem), ("way_out", wayOut)).At(where), cause) { }

    internal InputException(Message content, Exception? cause = null)
        : base(null, cause) => Content = content;

    /// <summary>What is wrong, and where.</summary>
    public string Problem => Writer.Statement(Content);

    /// <summary>What the user can do about it.</summary>
    public string WayOut => Writer.WayOut(Content, Choices);

    /// <summary>The problem, and the way out on the next line.</summary>
    public override string Message => $"{Problem}\n{WayOut}".TrimEnd();

    /// <summary>The fault as data.</summary>
    internal Message Content { get; }

    /// <summary>If the input is ambiguous, the fault is a question: these are its answers, the likeliest first.</summary>
    internal IReadOnlyList<Choice> Choices { get; init; } = [];

    /// <summary>What words the texts above. A front end sets its own before it shows them.</summary>
    internal MessageWriter Writer { get; set; } = MessageWriter.English;
}
