using System.Text.Json;

namespace Flusion.Reports;

/// <summary>
/// One card on the page: a record that writes its data, and a script in <c>Page/views</c> that draws it.
/// </summary>
internal abstract record ReportView(ReportSection Section, PageText Title)
{
    /// <summary>How to read the view, in a sentence or two.</summary>
    public PageText? Note { get; init; }

    /// <summary>Whether it may share a row with a neighbour on a wide screen.</summary>
    public bool HalfWidth { get; init; }

    /// <summary>Whether it is printed with a page's briefing, and stands unfolded on a phone.</summary>
    public bool InBrief { get; init; }

    /// <summary>The name of its script, without <c>.js</c>.</summary>
    public abstract string Script { get; }

    /// <summary>Whether it has nothing to show, and is left out.</summary>
    public abstract bool IsEmpty { get; }

    /// <summary>Writes the properties of the object that its script is given.</summary>
    public abstract void WriteProperties(Utf8JsonWriter json, MessageWriter words);
}
