namespace Flusion.Reports.Tests;

public class PageOutlineTests
{
    [Fact]
    public void Sections_are_ordered_by_position_and_every_id_is_different()
    {
        ReportView[] views =
        [
            Pages.Table("WIS, by place", 1),
            Pages.Table("Scores", 1),
            Pages.Table("WIS by place", 1),
            Pages.Table("流感", 1) with
            {
                Section = ReportSection.ThisWeek,
            },
        ];

        var ids = PageOutline
            .Of(views)
            .SelectMany(section => section.Views.Select(view => view.Id).Prepend(section.Id));

        Assert.Equal(["this-week", "view", "scores", "wis-by-place", "scores-2", "wis-by-place-2"], ids);
    }
}
