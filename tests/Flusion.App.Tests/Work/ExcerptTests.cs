using System.Text;
using Flusion.App.Work;
using Flusion.IO.Text;
using Flusion.IO.UserTables;

namespace Flusion.App.Tests.Work;

public class ExcerptTests
{
    [Theory]
    [InlineData("\n", 10, 8)]
    [InlineData("\r\n", 10, 8)]
    [InlineData("\r\n", 0, 3)]
    public void It_has_the_rows_around_a_line_as_the_file_numbers_them(string lineEnd, int line, int firstShown)
    {
        var text = "Weekly report\n" + SampleTable.Rows("Week,Cases", 20, week => $"\"{week + 3}\"").Replace(',', ';');
        var file = new TableFile("a.csv", Encoding.UTF8.GetBytes(text.ReplaceLineEndings(lineEnd)));

        var excerpt = Excerpt.Of(file, new SourceLine("a.csv", line), TextOptions.Default);

        Assert.Equal(["Week", "Cases"], excerpt.Columns);
        Assert.Equal(Enumerable.Range(firstShown, 5), excerpt.Rows.Select(row => row.Line));
        Assert.All(excerpt.Rows, row => Assert.Equal(row.Line.Text(), row.Cells[1]));
    }
}
