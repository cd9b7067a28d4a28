using System.Net;
using System.Text;

namespace Flusion.Reports;

/// <summary>Builds HTML. All text and every attribute's value is encoded, so that users' text stays text.</summary>
internal sealed class Html
{
    private readonly StringBuilder page = new();
    private readonly Stack<string> openTags = [];

    public static string Encode(string text) => WebUtility.HtmlEncode(text);

    /// <summary>Starts an element, with a class if <paramref name="style"/> is given.</summary>
    public Html Open(string tag, string? style = null, params ReadOnlySpan<(string Name, string Value)> attributes)
    {
        page.Append('<').Append(tag);
        if (style is not null)
        {
            AppendAttribute("class", style);
        }

        foreach (var (name, value) in attributes)
        {
            AppendAttribute(name, value);
        }

        page.Append('>');
        openTags.Push(tag);
        return this;
    }

    /// <summary>Ends the element that was started last.</summary>
    public Html Close()
    {
        page.Append("</").Append(openTags.Pop()).Append('>');
        return this;
    }

    public Html Text(string text)
    {
        page.Append(Encode(text));
        return this;
    }

    /// <summary>An element that holds only text; nothing if the text is null.</summary>
    public Html Element(string tag, string? text, string? style = null) =>
        text is null ? this : Open(tag, style).Text(text).Close();

    /// <summary>A list; nothing if it has no line.</summary>
    public Html List(IReadOnlyList<string> lines)
    {
        if (lines.Count == 0)
        {
            return this;
        }

        Open("ul");
        foreach (var line in lines)
        {
            Element("li", line);
        }

        return Close();
    }

    /// <summary>A list that the reader unfolds; nothing if it has no line.</summary>
    public Html Folded(string summary, IReadOnlyList<string> lines) =>
        lines.Count == 0 ? this : Open("details").Element("summary", summary).List(lines).Close();

    public override string ToString() => page.ToString();

    private void AppendAttribute(string name, string value) =>
        page.Append(' ').Append(name).Append("=\"").Append(Encode(value)).Append('"');
}
