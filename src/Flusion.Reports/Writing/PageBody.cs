namespace Flusion.Reports;

/// <summary>
/// The page's text as HTML: heading, menu, notices, briefing, and an empty card for each view. It reads without
/// scripts.
/// </summary>
internal static class PageBody
{
    private const int MostOpenLines = 8;

    /// <summary>On a phone, a page without a briefing opens with this many cards unfolded.</summary>
    private const int CardsOpenOnPhone = 2;

    public static string Of(Report report, IReadOnlyList<PlacedSection> sections, MessageWriter words)
    {
        var html = new Html(words, place => report.Forecasts?.Targets.Any(each => each.Places.Contains(place)) == true);
        AddMasthead(html, report);
        AddMenu(html, report, sections);
        html.Open("main", report.Briefing is null ? "column" : "column briefed");
        html.Open("noscript").Element("p", new Message("page-needs-script"), "notice warning").Close();
        AddNotices(html, report.Notices);
        if (report.Briefing is { } briefing)
        {
            new BriefingHtml(html, briefing).Add();
        }
        else if (sections.Count == 0)
        {
            html.Element("p", "There is nothing to show.", "introduction");
        }

        var views = sections.SelectMany(section => section.Views);
        var foremost = report.Briefing is null ? views.Take(CardsOpenOnPhone) : views.Where(IsInBrief);
        var foremostIds = foremost.Select(placed => placed.Id).ToHashSet();
        foreach (var section in sections)
        {
            AddSection(html, section, foremostIds);
        }

        html.Close();
        var version = typeof(PageBody).Assembly.GetName().Version?.ToString(3);
        html.Open("footer", "column").Text(new Message("page-made-with", ("version", version))).Text(" ");
        html.Element("span", new Message("page-self-contained")).Close();
        return html.ToString();
    }

    private static bool IsInBrief(PlacedView placed) => placed.View.InBrief;

    private static void AddMasthead(Html html, Report report)
    {
        html.Open("header", "masthead").Open("div", "column").Open("div");
        html.Element("p", "Flusion", "brand").Element("h1", report.Title).Element("p", report.Subtitle, "subtitle");
        html.Close().Open("dl", "facts");
        foreach (var (label, value) in report.Facts)
        {
            html.Open("div").Heading("dt", label).Element("dd", value).Close();
        }

        html.Close().Close().Close();
    }

    private static void AddMenu(Html html, Report report, IReadOnlyList<PlacedSection> sections)
    {
        var links = sections.Select(placed => (placed.Id, placed.Section.Title)).ToList();
        if (report.Briefing is not null)
        {
            links.Insert(0, (BriefingHtml.Id, new Message("page-summary")));
        }

        if (links.Count < 2)
        {
            return;
        }

        html.Open("nav", null, ("aria-label", html.Words.Statement(new Message("page-sections"))))
            .Open("div", "column");
        foreach (var (id, title) in links)
        {
            html.Open("a", null, ("href", $"#{id}")).Text(title).Close();
        }

        html.Close().Close();
    }

    private static void AddNotices(Html html, IReadOnlyList<Notice> notices)
    {
        html.Open("div", "notices");
        foreach (var notice in notices.OrderBy(notice => notice.Level != NoticeLevel.Failure))
        {
            var rest = notice.Lines.Skip(MostOpenLines).ToList();
            html.Open("div", $"notice {notice.Level.ToString().ToLowerInvariant()}").Element("strong", notice.Heading);
            html.List([.. notice.Lines.Take(MostOpenLines)]).Folded($"{rest.Count.Text()} more", [.. rest]).Close();
        }

        html.Close();
    }

    private static void AddSection(Html html, PlacedSection placed, HashSet<string> foremostIds)
    {
        html.Open("section", null, ("id", placed.Id));
        html.Element("h2", placed.Section.Title).Element("p", placed.Section.Introduction, "introduction");
        html.Open("div", "cards");
        foreach (var (id, view) in placed.Views)
        {
            var style = $"card{(view.HalfWidth ? " half" : "")}{(foremostIds.Contains(id) ? " foremost" : "")}";
            html.Open("article", style, ("id", id), ("aria-busy", "true"));
            html.Open("header").Element("h3", view.Title).Close().Element("p", view.Note, "note").Close();
        }

        html.Close().Close();
    }
}
