namespace Flusion.Reports.Tests;

public class PageTableTests
{
    [Fact]
    public void The_cells_decide_a_columns_type()
    {
        static CellType TypeOf(params object[] cells) => new PageTable(Pages.Table("Title", cells).Data).TypeOf("cell");

        Assert.Equal(CellType.Number, TypeOf(1, null, 2.5));
        Assert.Equal(CellType.Date, TypeOf(Make.Date("2024-01-06"), null));
        Assert.Equal(CellType.Text, TypeOf("All", 1));
    }

    [Fact]
    public void A_large_table_is_packed_and_loses_no_row()
    {
        var page = Pages.Write(
            new Report("Title", [Pages.Table("Large", [.. Enumerable.Range(0, 30_000).Cast<object>()])])
        );

        Assert.DoesNotContain("[29999]", page.Html, StringComparison.Ordinal);
        Assert.Equal(Enumerable.Range(0, 30_000), page.Rows("large").Select(row => (int)row["cell"]));
    }

    [Fact]
    public void A_misspelt_column_is_named_when_the_page_is_written()
    {
        var view = Pages.Table("Title", 1) with { Selectors = ["sell"] };

        Assert.Contains(
            "\"sell\"",
            Assert.Throws<InvalidOperationException>(() => Pages.Write(new Report("Title", [view]))).Message,
            StringComparison.Ordinal
        );
    }
}
