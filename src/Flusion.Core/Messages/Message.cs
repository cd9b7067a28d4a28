namespace Flusion.Core;

/// <summary>
/// Something to tell a user, as data. <see cref="MessageWriter"/> puts it into words; no code reads those words.
/// </summary>
/// <param name="Code">The name of its text in <c>Messages/Texts</c>.</param>
/// <param name="Arguments">
/// What the text refers to, by name: words of the user's, numbers, dates, choices of an enum, settings, other messages,
/// or lists of these.
/// </param>
internal sealed record Message(string Code, params IReadOnlyList<(string Name, object? Value)> Arguments)
{
    /// <summary>The file and line that it is about, if any.</summary>
    public SourceLine? Where { get; init; }

    /// <summary>The settings that settle it.</summary>
    public IEnumerable<Setting> Settings => Arguments.Select(argument => argument.Value).OfType<Setting>();

    /// <summary>The value of an argument; null if there is none of that name.</summary>
    public object? this[string name] => Arguments.FirstOrDefault(argument => argument.Name == name).Value;

    /// <summary>Text that is passed on as it is: that of a hub, a study, the system or a user's own model.</summary>
    public static Message Verbatim(string text) => new("verbatim", ("text", text));

    public Message At(SourceLine where) => this with { Where = where };

    public bool Equals(Message? other) =>
        other is not null
        && Code == other.Code
        && Where == other.Where
        && Arguments.Count == other.Arguments.Count
        && Arguments.All(argument => AreEqual(argument.Value, other[argument.Name]));

    public override int GetHashCode() => HashCode.Combine(Code, Where);

    /// <summary>The message in English, with settings as flags, and any advice on a line of its own.</summary>
    public override string ToString() => MessageWriter.English.Write(this);

    private static bool AreEqual(object? left, object? right)
    {
        if (left is not string && left is System.Collections.IEnumerable items)
        {
            return right is System.Collections.IEnumerable others
                && items.Cast<object?>().SequenceEqual(others.Cast<object?>());
        }

        return Equals(left, right);
    }
}
