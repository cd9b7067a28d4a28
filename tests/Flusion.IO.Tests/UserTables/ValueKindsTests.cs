using Flusion.IO.UserTables;
using static Flusion.IO.Tests.UserTables.MadeTable;

namespace Flusion.IO.Tests.UserTables;

public class ValueKindsTests
{
    private static readonly DateOnly Sunday = new(2024, 1, 7);
    private static readonly TableShape Cumulative = new() { Values = ValueMeaning.Cumulative };

    [Theory]
    [InlineData("Pneumonia")]
    [InlineData("New York")]
    [InlineData("Neuquén")]
    public void A_running_total_is_known_whatever_its_name_holds(string name) =>
        Assert.Equal(
            CasesOf(0)[1..],
            Read(Long($"date,{name}", "{saturday:yyyy-MM-dd},{total}", places: 1)).Series[0].Values
        );

    [Fact]
    public void Each_series_has_its_own_kind()
    {
        var rows = Enumerable
            .Range(0, 98)
            .Select(day =>
                $"{Sunday.AddDays(day).Iso()},{3 + (day % 7)},{20 + (day * 3 % 7)},"
                + $"{(day * 5) + (day % 2)},{90 + (day % 7)}%\n"
            );

        var series = Read(
            "date,admissions,occupied beds,deaths,full\n" + string.Concat(rows),
            new TableShape { Value = ["all"] }
        ).Series;

        Assert.Equal([42, 23, 36, 93], series.Select(each => each.Values[^1]));
        Assert.Equal([Measure.Count, Measure.Level, Measure.Count, Measure.Rate], series.Select(each => each.Measure));
        Assert.Equal([false, false, false, true], series.Select(each => each.IsPercentage));
    }

    [Theory]
    [InlineData(5000)]
    [InlineData(0)]
    public void A_total_that_slips_for_a_day_changes_no_week(int wrong)
    {
        var totals = Enumerable.Range(0, 43).Select(day => day == 21 ? wrong : 1000 + (10 * day));

        var table = Read(Rows(string.Join(' ', totals), 1, Sunday.AddDays(-1)), Cumulative);

        Assert.Equal([70, 70, 70, 70, 70, 70], table.Series[0].Values);
        Assert.Equal("totals-slip", Assert.Single(table.Reading.Warnings).Code);
    }

    [Fact]
    public void A_total_on_irregular_days_is_spread_and_keeps_its_sum()
    {
        int[] reported = [0, 4, 9, 11, 17, 20, 26, 31, 35];
        var cells = Enumerable.Range(0, 36).Select(day => reported.Contains(day) ? (100 + (3 * day)).Text() : "_");

        var table = Read(Rows(string.Join(' ', cells), 1, Sunday.AddDays(-1)), Cumulative);

        Assert.Equal([21, 21, 21, 21, 21], table.Series[0].Values);
        Assert.Contains(table.Reading.Remarks, remark => remark.Code == "totals-spread");
    }

    [Fact]
    public void A_correction_in_one_part_leaves_the_sum_whole()
    {
        var rows = new[] { "100,20", "150,21", "210,22", "250,20" }.Select(
            (cells, week) => (Day: FirstSaturday.AddDays(7 * week).Iso(), Cells: cells.Split(','))
        );
        var text =
            "date,place,cum\n"
            + string.Concat(rows.Select(row => $"{row.Day},Main,{row.Cells[0]}\n{row.Day},Isle,{row.Cells[1]}\n"));

        Assert.Equal([51, 61, 38], Read(text, Cumulative with { By = ["none"] }).Series.Single().Values);
    }

    [Fact]
    public void Daily_reports_may_become_weekly()
    {
        var cells = string.Concat(Enumerable.Repeat("9 12 8 11 10 13 7 ", 3)) + "_ _ _ _ _ _ 80 _ _ _ _ _ _ 75";

        Assert.Equal([70, 70, 70, 80, 75], Read(Rows(cells, 1, Sunday)).Series[0].Values);
    }

    [Fact]
    public void Losing_the_newest_values_is_a_warning()
    {
        var table = Read(
            Rows(string.Concat(Enumerable.Repeat("9 12 8 11 10 13 7 ", 3)) + "9 _ 8 11 10 13 7", 1, Sunday)
        );

        Assert.Equal("values-lost", ((List<Message>)Assert.Single(table.Reading.Warnings)["sentences"])[0].Code);
    }

    [Theory]
    [InlineData("40 55 48 60 0 0 0 0", 4)]
    [InlineData("40 15 6 1 0 0 0 0", 8)]
    public void Zeros_that_start_suddenly_are_weeks_not_yet_filled_in(string cells, int weeks)
    {
        var table = Read(Weeks(cells));

        Assert.Equal(weeks, table.Timeline.Count);
        Assert.Equal(weeks < 8, table.Warnings.Count == 1);
    }

    [Fact]
    public void A_dash_beside_an_empty_cell_is_a_zero_and_a_letter_a_gap() =>
        Assert.Equal(
            [40, 0, double.NaN, 35],
            Read("date,cases,flag\n2024-01-06,40,\n2024-01-13,,-\n2024-01-20,,U\n2024-01-27,35,\n")
                .Series.Single()
                .Values
        );
}
