using System.Net;

namespace Flusion.Reports;

/// <summary>
/// The page's text as HTML: heading, menu, notices, and an empty card for each view. It reads without scripts.
/// </summary>
internal static class PageBody
{
    private const int MostOpenLines = 4;

    public static string Of(Report report, IReadOnlyList<PlacedSection> sections) =>
        $"""
            <header class="masthead"><div class="column">
            <div><p class="brand">Flusion</p><h1>{Encode(report.Title)}</h1>{Paragraph(
                "subtitle",
                report.Subtitle
            )}</div>
            <dl class="facts">{Each(report.Facts, fact =>
                $"<div><dt>{Encode(fact.Label)}</dt><dd>{Encode(fact.Value)}</dd></div>"
            )}</dl>
            </div></header>
            {(sections.Count > 1 ? Menu(sections) : "")}
            <main class="column">
            <noscript><p class="notice warning">The charts need JavaScript. Save this file and open it in a web browser.</p></noscript>
            <div class="notices">{Each(
                report.Notices.OrderBy(notice => notice.Level != NoticeLevel.Failure),
                Box
            )}</div>
            {(sections.Count > 0 ? Each(sections, Section) : Paragraph("introduction", "There is nothing to show."))}
            </main>
            <footer class="column">Made with Flusion {typeof(PageBody).Assembly.GetName().Version?.ToString(3)}.
            This file holds all its data and needs no network. Charts by plotly.js.</footer>

            """;

    public static string Encode(string text) => WebUtility.HtmlEncode(text);

    private static string Menu(IReadOnlyList<PlacedSection> sections) =>
        $"""
            <nav aria-label="Sections"><div class="column">
            {Each(sections, placed => $"<a href=\"#{placed.Id}\">{Encode(placed.Section.Title)}</a>")}
            </div></nav>
            """;

    private static string Box(Notice notice)
    {
        var level = notice.Level.ToString().ToLowerInvariant();
        var rest = notice.Lines.Skip(MostOpenLines).ToList();
        var more = rest.Count == 0 ? "" : $"<details><summary>{rest.Count.Text()} more</summary>{List(rest)}</details>";
        return "<div class=\"notice "
            + $"{level}\"><strong>{Encode(notice.Heading)}</strong>{List([.. notice.Lines.Take(MostOpenLines)])}{more}</div>";
    }

    private static string Section(PlacedSection placed) =>
        $"""
            <section id="{placed.Id}">
            <h2>{Encode(placed.Section.Title)}</h2>{Paragraph("introduction", placed.Section.Introduction)}
            <div class="cards">{Each(placed.Views, Card)}</div>
            </section>
            """;

    private static string Card(PlacedView placed) =>
        $"""
            <article class="card{(placed.View.HalfWidth ? " half" : "")}" id="{placed.Id}" aria-busy="true">
            <header><h3>{Encode(placed.View.Title)}</h3></header>{Paragraph("note", placed.View.Note)}
            </article>
            """;

    private static string List(List<string> lines) =>
        lines.Count == 0 ? "" : $"<ul>{Each(lines, line => $"<li>{Encode(line)}</li>")}</ul>";

    private static string Paragraph(string style, string? text) =>
        text is null ? "" : $"<p class=\"{style}\">{Encode(text)}</p>";

    private static string Each<T>(IEnumerable<T> items, Func<T, string> html) => string.Join('\n', items.Select(html));
}
