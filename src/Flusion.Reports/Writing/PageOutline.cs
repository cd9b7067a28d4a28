namespace Flusion.Reports;

/// <summary>A section that has something to show, and the id under which the page and its address know it.</summary>
internal sealed record PlacedSection(string Id, ReportSection Section, IReadOnlyList<PlacedView> Views);

internal sealed record PlacedView(string Id, ReportView View);

/// <summary>Sorts views into their sections, and names each after its English title, whatever the language.</summary>
internal static class PageOutline
{
    public static IReadOnlyList<PlacedSection> Of(IEnumerable<ReportView> views)
    {
        var taken = new HashSet<string> { BriefingHtml.Id };
        return
        [
            .. views
                .Where(view => !view.IsEmpty)
                .GroupBy(view => view.Section.Title)
                .OrderBy(group => group.First().Section.Position)
                .Select(group => new PlacedSection(
                    NewId(group.Key, taken),
                    group.First().Section,
                    [.. group.Select(view => new PlacedView(NewId(view.Title, taken), view))]
                )),
        ];
    }

    private static string NewId(PageText title, HashSet<string> taken)
    {
        var letters = string.Concat(
            title.ToString().Select(letter => char.IsAsciiLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : ' ')
        );
        var stem = string.Join('-', letters.Split(' ', StringSplitOptions.RemoveEmptyEntries).DefaultIfEmpty("view"));
        var id = stem;
        for (var copy = 2; !taken.Add(id); copy++)
        {
            id = $"{stem}-{copy.Text()}";
        }

        return id;
    }
}
