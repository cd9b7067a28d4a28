namespace Flusion.Reports;

/// <summary>Words and numbers for the sentences and headings of a page.</summary>
internal static class PageWording
{
    /// <summary>The text with a capital first letter, unless it starts with a word such as "mRNA".</summary>
    public static string Capitalised(this string text)
    {
        var hasOwnCapitals = text.Split(' ')[0].Any(char.IsUpper);
        return text.Length == 0 || hasOwnCapitals ? text : char.ToUpperInvariant(text[0]) + text[1..];
    }

    /// <summary>"3,000".</summary>
    public static string Grouped(this int count) => ((double)count).Text("N0");
}
