namespace Flusion.Reports;

/// <summary>A briefing as HTML: what is expected in one panel, and what needs a look in another.</summary>
internal static class BriefingHtml
{
    public const string Id = "briefing";

    /// <summary>Concerns come worst first, so only minor ones lie beyond this many.</summary>
    private const int MostOpenConcerns = 14;

    /// <summary>A printed brief lists no more, so that it keeps to two pages.</summary>
    private const int MostPrintedConcerns = 7;

    /// <summary>More concerns than this get a column to themselves.</summary>
    private const int FewConcerns = 2;

    public static void Add(Html html, Briefing briefing)
    {
        html.Open("section", briefing.Concerns.Count > FewConcerns ? "briefing crowded" : "briefing", ("id", Id));
        html.Open("div", "panel outlook").Element("h2", briefing.Headline);
        foreach (var paragraph in briefing.Paragraphs)
        {
            html.Element("p", paragraph);
        }

        AddTrends(html, briefing);
        html.Close().Open("div", briefing.Concerns.Count > 0 ? "panel attention" : "panel attention clear");
        AddConcerns(html, briefing.Concerns);
        foreach (var passage in new[] { briefing.Background, briefing.Advice }.OfType<Passage>())
        {
            html.Folded(passage.Heading, passage.Lines);
        }

        html.Close();
        if (briefing.Record is { } record)
        {
            html.Open("div", "panel record").Element("h2", record.Heading);
            html.Element("p", string.Join(' ', record.Lines)).Close();
        }

        html.Close();
    }

    private static void AddTrends(Html html, Briefing briefing)
    {
        if (briefing.Trends.Count == 0)
        {
            return;
        }

        html.Element("h3", briefing.TrendsHeading).Open("div", "shares", ("aria-hidden", "true"));
        foreach (var group in briefing.Trends)
        {
            html.Open("span", group.Trend.Style(), ("style", $"flex-grow:{group.Count.Text()}")).Close();
        }

        html.Close().Open("dl", "trends");
        foreach (var group in briefing.Trends)
        {
            html.Open("dt", $"trend {group.Trend.Style()}", ("title", MeaningOf(group.Trend)));
            html.Text($"{group.Trend.Words()} ").Element("strong", group.Count.Grouped()).Close();
            html.Open("dd");
            AddNames(html, group.Named);
            if (group.Count > group.Named.Count)
            {
                html.Text($" and {(group.Count - group.Named.Count).Grouped()} more");
            }

            html.Close();
        }

        var sureness =
            $"Likely means a chance of at least {SeriesOutlook.Likely.Text("0%")}, "
            + $"and very likely at least {SeriesOutlook.VeryLikely.Text("0%")}.";
        html.Close().Element("p", sureness, "remark");
    }

    private static void AddNames(Html html, IEnumerable<NamedPlace> places)
    {
        foreach (var (index, (place, change)) in places.Index())
        {
            html.Text(index > 0 ? ", " : "");
            html.Open("a", null, ("href", $"#place={Uri.EscapeDataString(place.Code.Value)}")).Text(place.Name).Close();
            html.Element("span", change is null ? null : $"\u00a0{change}", "change");
        }
    }

    private static void AddConcerns(Html html, IReadOnlyList<Concern> concerns)
    {
        if (concerns.Count == 0)
        {
            html.Element("h2", "Nothing needs a look");
            return;
        }

        html.Element("h2", "Needs a look").Open("ol");
        foreach (var (index, concern) in concerns.Take(MostOpenConcerns).Index())
        {
            html.Open("li", index < MostPrintedConcerns ? null : "unprinted");
            AddNames(html, concern.Places.Select(place => new NamedPlace(place, Change: null)));
            html.Text(concern.Places.Count > 0 ? $": {concern.Text}" : concern.Text).Close();
        }

        html.Close();
        if (concerns.Count > MostPrintedConcerns)
        {
            html.Element(
                "p",
                $"The full report lists {(concerns.Count - MostPrintedConcerns).Grouped()} more.",
                "printed"
            );
        }

        var minor = concerns.Skip(MostOpenConcerns).Select(concern => concern.Text).ToList();
        html.Folded(Wording.Count(minor.Count, "minor warning"), minor);
    }

    private static string MeaningOf(Trend trend) =>
        trend switch
        {
            Trend.Unclear => "Neither a rise nor a fall is likely, or the change is too small to matter.",
            Trend.InDoubt => "The newest value may be a reporting error, so no change is measured from it.",
            _ => "The largest change comes first.",
        };
}
