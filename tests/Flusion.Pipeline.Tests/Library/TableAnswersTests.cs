using Microsoft.Data.Analysis;

namespace Flusion.Pipeline.Tests;

public sealed class TableAnswersTests
{
    [Fact]
    public void Every_answer_is_a_data_frame()
    {
        var weeks = Enumerable.Range(0, 12).ToList();
        var table = CaseTable.FromFrame(
            new DataFrame(
                new DateTimeDataFrameColumn("date", weeks.Select(week => new DateTime(2024, 1, 7).AddDays(7 * week))),
                new Int32DataFrameColumn("North", weeks.Select(week => 20 + (week % 3))),
                new Int32DataFrameColumn("South", weeks.Select(week => 900 + (7 * (week % 4))))
            )
        );

        var answers = table.Ask(
            new Questions
            {
                Total = true,
                Thresholds = ["200"],
                Peak = true,
                Samples = 100,
            },
            steps: 2
        );

        DataFrame[] frames =
        [
            answers.Forecast(),
            answers.Totals(),
            answers.Chances(),
            answers.Peaks(),
            answers.Samples(),
        ];
        Assert.Equal([6, 3, 6, 3, 600], frames.Select(frame => frame.Rows.Count));
        Assert.Equal(["North", "South", "Total"], answers.Totals()["series"].Cast<string>());
        Assert.Equal("South has more than a 99% chance of passing 200 by 7 April 2024.", answers.Sentences[0]);
        Assert.Equal(0, table.Ask(new Questions()).Samples().Rows.Count);
    }
}
