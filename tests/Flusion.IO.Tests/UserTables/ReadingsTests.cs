using Flusion.IO.UserTables;
using static Flusion.IO.Tests.UserTables.MadeTable;

namespace Flusion.IO.Tests.UserTables;

public class ReadingsTests
{
    [Theory]
    [InlineData("a", "", "b", "a", true)]
    [InlineData("ab", "b", "a", "b", true)]
    [InlineData("", "", "c", "c", true)]
    [InlineData("a", "b", "", "a", false)]
    [InlineData("ab", "", "", "a", false)]
    public void Content_decides_names_break_ties_and_a_disagreement_is_a_question(
        string content,
        string name,
        string convention,
        string best,
        bool isClear
    )
    {
        var readings = new Readings<string>();
        foreach (var reading in new[] { "a", "b", "c" })
        {
            readings.Add(reading, new Choice(Message.Verbatim(reading)));
        }

        readings.Favour(Ground.Convention, convention.Contains);
        readings.Favour(Ground.Name, name.Contains);
        readings.Favour(Ground.Content, content.Contains);
        var verdict = readings.Weigh();

        Assert.Equal((best, isClear), (verdict.Best, verdict.IsClear));
        Assert.Equal(best, verdict.Choices[0].Meaning.ToString());
    }

    [Theory]
    [InlineData("date,place,new_cases", "{saturday:yyyy-MM-dd},{place},{total}", 1)]
    [InlineData("date,place,rate,cases", "{saturday:yyyy-MM-dd},{place},{rate:F2},{cases}", 0)]
    [InlineData("date,place,cum_cases,cases", "{saturday:yyyy-MM-dd},{place},{total},{cases}", 0)]
    [InlineData("date,place,entries,freq,rate", "{saturday:yyyy-MM-dd},{place},{cases},1,{rate:F2}", 0)]
    [InlineData("week_ending,MMWR week,place,cases", "{opening:yyyy-MM-dd},{week},{place},{cases}", 0)]
    [InlineData("date,place,cases", "{saturday:yyyy-MM-dd},{place},0\n{saturday:yyyy-MM-dd},{place},{cases}", 0)]
    public void The_first_answer_to_a_question_gives_the_right_table(string header, string row, int lost)
    {
        var text = Long(header, row);

        var table = Read(text, new TableShape { By = ["place"] }.With(Question(text).Choices[0].Settings));

        Assert.Equal(CasesOf(1)[lost..], table.Series[1].Values);
        Assert.Equal("2023-11-25", table.Timeline.Ends[^1].Iso());
    }

    [Fact]
    public void One_pair_of_rows_that_disagree_is_never_offered_to_be_summed() =>
        Assert.Empty(Answers(Weeks("50 60 55 70 65 62 58 61 66 59 63 64") + "2022-10-15,61\n"));

    [Fact]
    public void An_answer_that_leads_nowhere_is_not_offered()
    {
        var text = Long("date,place,cases,change", "{saturday:yyyy-MM-dd},{place},{cases},-{other}");

        Assert.Equal(["--value cases"], Answers(text));
    }

    [Fact]
    public void A_decision_has_its_evidence_and_the_settings_of_its_alternatives()
    {
        var table = Read(Long("MMWR year,MMWR week,place,cases", "{year},{week},{place},{cases}"));

        var decision = table.Reading.Decisions.Single(each => each.Chosen.Code == "mmwr-weeks");
        Assert.Equal("shown-by-name", decision.Evidence.Code);
        Assert.Equal([new Setting("week_ends", "sunday")], decision.Alternatives.Single().Settings);
    }

    [Fact]
    public void Every_column_and_row_is_accounted_for()
    {
        var text =
            Long("Bulletin\ndate,place,code,cases,deaths", "{saturday:yyyy-MM-dd},{place},P{code},{cases},{other}")
            + "Total,,,9999,999\n";

        var table = Read(text, new TableShape { Value = ["cases"], Where = ["place=North"] });

        ColumnUse[] uses = [ColumnUse.Dates, ColumnUse.Group, ColumnUse.Unused, ColumnUse.Values, ColumnUse.Unused];
        Assert.Equal(uses, table.Columns.Select(column => column.Use));
        var leftOut = table.Reading.Account.Where(each => each.Code == "rows-left-out").Sum(each => (int)each["count"]);
        Assert.Equal(text.TrimEnd().Split('\n').Length - 1 - Periods, leftOut);
    }
}
