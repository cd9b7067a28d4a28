using Flusion.IO.UserTables;
using static Flusion.IO.Tests.UserTables.MadeTable;

namespace Flusion.IO.Tests.UserTables;

public class LineListTests
{
    private static readonly DateOnly Sunday = new(2024, 1, 7);

    [Theory]
    [InlineData("id,onset,county,age", "{0},{1},{3},{4}")]
    [InlineData("a,b,c,d", "A-{0},{1},{3},{4}")]
    [InlineData("date,county,value", "{1},{3},1")]
    [InlineData("date,county,age", "{1},{3},{4}")]
    [InlineData("Case number,date", "{0}7,{1}")]
    [InlineData("date", "{1}")]
    [InlineData("fecha,distrito,edad,ubigeo", "{1},{3},{4},{6}")]
    [InlineData("onset,x,y,cases", "{1},120.{4},22.{0},1")]
    [InlineData("Case no.,Date of birth,Onset,Weight,Contacts", "{0},19{4}-03-01,{1},{4}.5,{4}")]
    public void Rows_are_counted_by_week_as_one_series(string header, string row) =>
        Assert.Equal([14, 14, 14, 14], Read(List(header, row)).Series.Single().Values);

    [Fact]
    public void The_notes_say_which_columns_would_give_groups()
    {
        var text = List("id,onset,county,age", "{0},{1},{3},{4}");

        Assert.Contains(Read(text).Notes, note => note.Contains("Give --by county", StringComparison.Ordinal));
        Assert.Equal([7, 7, 7, 7], Read(text, new TableShape { By = ["county"] }).Series[1].Values);
    }

    [Theory]
    [InlineData("id,report_date,onset_date", "{0},{2},{1}")]
    [InlineData("x,y,z", "{0},{2},{1}")]
    [InlineData("Meldedatum,Refdatum,AnzahlFall", "{2},{1},1")]
    public void Report_dates_say_in_which_week_each_case_became_known(string header, string row)
    {
        // The list ends on a Tuesday, so what was known on each Tuesday counts. Every second case takes ten days.
        var table = Read(List(header, row));

        Assert.Equal([14, 14, 14, 14, 0], table.Series.Single().Values);
        Assert.Equal([new(0, 0, 7)], table.Releases[0].Values);
        Assert.Equal([new(0, 0, 14), new(0, 1, 7)], table.Releases[1].Values);
        Assert.Equal("2024-01-17", table.Releases[0].PublishedOn.Iso());
    }

    [Fact]
    public void Rows_without_onset_or_with_a_mistyped_year_are_left_out_with_a_warning()
    {
        var table = Read(
            List("id,onset,county", "{0},{1},{3}") + "90,,North\n91,1924-01-09,North\n92,2042-01-09,North\n"
        );

        Assert.Equal([14, 14, 14, 14], table.Series.Single().Values);
        Assert.Contains(table.Warnings, warning =>
            warning.StartsWith("Left out 2 rows, as lying far", StringComparison.Ordinal)
        );
        Assert.Contains(table.Warnings, warning =>
            warning.StartsWith("Left out 1 row, as having no", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_place_without_recent_cases_has_zeros_up_to_the_end_of_the_list()
    {
        var text = List("id,onset,county", "{0},{1},{3}") + "90,2024-01-08,Isle\n91,2024-01-08,Isle\n";

        Assert.Equal([2, 0, 0, 0], Read(text, new TableShape { Where = ["county=Isle"] }).Series.Single().Values);
    }

    [Fact]
    public void Ones_and_twos_under_an_unknown_name_may_be_tallies_or_codes()
    {
        var text = List("päivä,alue,lkm", "{1},{3},1") + "2024-01-08,North,2\n";

        Assert.Equal(["--rows cases", "--rows cases --value lkm"], Answers(text));
        Assert.Equal(16, Read(text, new TableShape { Value = ["lkm"] }).Series.Single().Values[0]);
        Assert.Equal(15, Read(text, new TableShape { Rows = RowMeaning.Cases }).Series.Single().Values[0]);
    }

    [Fact]
    public void Several_measures_of_each_patient_are_not_taken_for_values()
    {
        var text = List("date,weight,temp", "{1},{4},38.{0}\n{1},{4}1,39.{0}");

        Assert.Equal("--rows cases", Answers(text)[0]);
        Assert.Equal([28, 28, 28, 28], Read(text, new TableShape { Rows = RowMeaning.Cases }).Series.Single().Values);
    }

    [Fact]
    public void Two_possible_report_dates_need_a_choice() =>
        Assert.Contains("--report-date", Refusal(List("id,onset,reported,notified", "{0},{1},{2},{5}")));

    [Fact]
    public void A_mistyped_month_does_not_add_weeks_of_zeros()
    {
        var table = Read(List("id,onset", "{0},{1}") + "90,2024-05-02\n");

        Assert.Equal([14, 14, 14, 14], table.Series.Single().Values);
        Assert.Contains("line 58", table.Warnings[0]);
    }

    [Fact]
    public void Onsets_that_are_not_yet_filled_in_are_placed_by_their_reports()
    {
        var rows = Enumerable.Range(0, 112).Select(id => (Id: id, Day: Sunday.AddDays(id / 2).Iso()));
        var text =
            "onset,report\n"
            + string.Concat(rows.Select(row => $"{(row.Id > 90 && row.Id % 2 == 0 ? "" : row.Day)},{row.Day}\n"));

        Assert.All(Read(text, new TableShape { ReportDate = "report" }).Series.Single().Values, count =>
            Assert.Equal(14, count)
        );
    }

    [Fact]
    public void Late_reports_show_that_the_last_weeks_were_quiet()
    {
        var rows = Enumerable
            .Range(0, 112)
            .Select(id => $"{Sunday.AddDays(id / 2).Iso()},{Sunday.AddDays((id / 2) + (id % 3)).Iso()}\n");

        var table = Read("onset,report\n" + string.Concat(rows) + "2024-03-02,2024-03-23\n");

        Assert.Equal([15, 0, 0, 0], table.Series.Single().Values[^4..]);
        Assert.Contains("--absent gap", Assert.Single(table.Warnings));
    }

    [Fact]
    public void A_backlog_is_named()
    {
        var rows = Enumerable.Range(0, 560).Select(id => (Onset: Sunday.AddDays(id / 8), Id: id));
        var lines = rows.Select(row =>
            $"{row.Onset.Iso()},"
            + $"{(row.Id < 300 && row.Id % 5 == 0 ? "2024-03-06" : row.Onset.AddDays(row.Id % 2).Iso())}\n"
        );

        Assert.Contains("2024-03-06", Assert.Single(Read("onset,report\n" + string.Concat(lines)).Warnings));
    }

    /// <summary>Two cases a day for four weeks: id, onset, report, place, age, another date and a code.</summary>
    private static string List(string header, string row)
    {
        var rows = Enumerable
            .Range(0, 56)
            .Select(id =>
            {
                var onset = Sunday.AddDays(id / 2);
                object[] cells =
                [
                    id + 1,
                    onset.Iso(),
                    onset.AddDays(10 * (id % 2)).Iso(),
                    Places[id % 14 / 7],
                    10 + (id * 37 % 80),
                    onset.AddDays(id % 3).Iso(),
                    160_101 + (id % 14 / 7),
                ];
                return string.Format(System.Globalization.CultureInfo.InvariantCulture, row, cells);
            });
        return string.Join('\n', rows.Prepend(header)) + "\n";
    }
}
