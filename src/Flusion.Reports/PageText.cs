namespace Flusion.Reports;

/// <summary>A message, which is written in the page's language, or text that stands as it is.</summary>
internal readonly record struct PageText(Message Message)
{
    public static implicit operator PageText(Message message) => new(message);

    public static implicit operator PageText(string text) => new(Message.Verbatim(text));

    public string In(MessageWriter words) => words.Statement(Message);

    public override string ToString() => In(MessageWriter.English);
}

/// <summary>Text for headings and labels.</summary>
internal static class Capitals
{
    /// <summary>The text with a capital first letter, unless it starts with a word such as "mRNA".</summary>
    public static string Capitalised(this string text)
    {
        var hasOwnCapitals = text.Split(' ')[0].Any(char.IsUpper);
        return text.Length == 0 || hasOwnCapitals ? text : char.ToUpperInvariant(text[0]) + text[1..];
    }
}
