using System.Globalization;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace Flusion.Reports;

/// <summary>Builds HTML. All text and every attribute's value is encoded, so that users' text stays text.</summary>
/// <param name="words">Writes the messages.</param>
/// <param name="hasChart">Whether a place has a chart, to which its name then leads.</param>
internal sealed partial class Html(MessageWriter words, Func<LocationCode, bool> hasChart)
{
    private readonly StringBuilder page = new();
    private readonly Stack<string> openTags = [];

    public MessageWriter Words => words;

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

    /// <summary>Text in which each place that the message has as an argument is a link.</summary>
    public Html Text(PageText text)
    {
        var places = new List<Location>();
        string Marked(Location place)
        {
            places.Add(place);
            return $"\uFFF9{(places.Count - 1).Text()}\uFFFB";
        }

        // Splitting leaves the numbers of the places at the odd positions.
        var parts = PlaceMark().Split(text.In(words with { NameOfPlace = Marked }));
        foreach (var (index, part) in parts.Index())
        {
            if (index % 2 == 1 && places.ElementAtOrDefault(int.Parse(part, CultureInfo.InvariantCulture)) is { } place)
            {
                Place(place);
            }
            else
            {
                page.Append(Encode(part));
            }
        }

        return this;
    }

    public Html Place(Location place) =>
        hasChart(place.Code)
            ? Open("a", null, ("href", $"#place={Uri.EscapeDataString(place.Code.Value)}")).Text(place.Name).Close()
            : Text(place.Name);

    /// <summary>An element that holds only text; nothing if the text is null.</summary>
    public Html Element(string tag, PageText? text, string? style = null) =>
        text is { } given ? Open(tag, style).Text(given).Close() : this;

    /// <summary>An element whose text starts with a capital letter.</summary>
    public Html Heading(string tag, PageText text) => Element(tag, text.In(words).Capitalised());

    /// <summary>Nothing without a sentence.</summary>
    public Html Paragraph(IEnumerable<Message> sentences, string? style = null) =>
        Passage.Line(sentences) is [var line] ? Element("p", line, style) : this;

    /// <summary>A list; nothing if it has no line.</summary>
    public Html List(IReadOnlyList<PageText> lines)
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
    public Html Folded(PageText summary, IReadOnlyList<PageText> lines) =>
        lines.Count == 0 ? this : Open("details").Element("summary", summary).List(lines).Close();

    public override string ToString() => page.ToString();

    // Unicode keeps these two characters for annotations within a program.
    [GeneratedRegex("\uFFF9([0-9]{1,6})\uFFFB")]
    private static partial Regex PlaceMark();

    private void AppendAttribute(string name, string value) =>
        page.Append(' ').Append(name).Append("=\"").Append(Encode(value)).Append('"');
}
