using Flusion.IO.UserTables;
using static Flusion.IO.Tests.UserTables.MadeTable;

namespace Flusion.IO.Tests.UserTables;

public class CountTableTests
{
    private const double Gap = double.NaN;

    private static readonly DateOnly Sunday = new(2024, 1, 7);

    [Theory]
    [InlineData("1 2 _ 1 3", new[] { 1, 2, 0, 1, 3.0 }, "--absent gap")]
    [InlineData("1 0 _ 1 3", new[] { 1, 0, Gap, 1, 3 }, "--absent zero")]
    [InlineData("1 2 NA 1 3", new[] { 1, 2, Gap, 1, 3 }, "--dates start")]
    [InlineData("1 40 50 45 _ 60 55 50", new[] { 1, 40, 50, 45, Gap, 60, 55, 50 }, "--absent zero")]
    [InlineData("9 <5 7 1-4 * 12*", new[] { 9, 2, 7, 2, Gap, 12 }, "middle of its range")]
    public void Absent_and_withheld_weeks_are_read_and_explained(string cells, double[] values, string note)
    {
        var table = Read(Weeks(cells));

        Assert.Equal(values, table.Series.Single().Values);
        Assert.Contains(table.Notes, each => each.Contains(note, StringComparison.Ordinal));
    }

    [Fact]
    public void The_other_reading_of_absent_weeks_can_be_asked_for()
    {
        Assert.Equal(
            [1, Gap, 2, 1],
            Read(Weeks("1 _ 2 1"), new TableShape { Absent = AbsentMeaning.Gap }).Series[0].Values
        );
        Assert.Equal(
            [90, 0, 80, 85],
            Read(Weeks("90 _ 80 85"), new TableShape { Absent = AbsentMeaning.Zero }).Series[0].Values
        );
    }

    [Fact]
    public void Empty_cells_are_gaps_unless_they_are_said_to_be_zeros()
    {
        var text = Weeks("9  8 9  ");

        Assert.Equal([9, Gap, 8, 9], Read(text).Series[0].Values);
        Assert.Equal([9, 0, 8, 9], Read(text, new TableShape { Absent = AbsentMeaning.Zero }).Series[0].Values);
    }

    [Fact]
    public void Many_empty_cells_among_small_counts_without_a_zero_are_zeros()
    {
        var cells = string.Concat(Enumerable.Repeat("2  1 ", 12));

        Assert.Equal([2, 0, 1, 2], Read(Weeks(cells + "3")).Series[0].Values[..4]);
        Assert.Equal([2, Gap, 1, 2], Read(Weeks(cells + "0")).Series[0].Values[..4]);
    }

    [Fact]
    public void Days_are_summed_to_whole_weeks_only()
    {
        var table = Read(Rows("9 9 1 2 3 4 5 6 7 7 6 5 4 3 2 2 9 9 9", 1, Sunday.AddDays(-2)));

        Assert.Equal([28, 29], table.Series.Single().Values);
        Assert.Equal(["2024-01-13", "2024-01-20"], table.Timeline.Ends.Select(end => end.Iso()));
        Assert.Contains(table.Notes, note => note.Contains("2024-01-27 is unfinished", StringComparison.Ordinal));
    }

    [Fact]
    public void Days_may_be_kept_averaged_or_summed_to_other_weeks()
    {
        var text = Rows("7 1 2 3 4 5 6 14", 1, Sunday);

        Assert.Equal(8, Read(text, new TableShape { Period = Period.Day }).Timeline.Count);
        Assert.Equal([4], Read(text.Replace("cases", "occupied beds", StringComparison.Ordinal)).Series[0].Values);
        Assert.Equal([35], Read(text, new TableShape { WeekEnds = DayOfWeek.Sunday }).Series[0].Values);
    }

    [Fact]
    public void Days_that_are_too_smooth_for_new_cases_get_a_warning()
    {
        var patients = Enumerable.Range(0, 70).Select(day => 500 + (int)(300 * Math.Sin(day / 9.0)));

        Assert.Contains("--values level", Assert.Single(Read(Rows(string.Join(' ', patients), 1, Sunday)).Warnings));
    }

    [Fact]
    public void A_clinic_that_closes_at_weekends_still_has_whole_weeks() =>
        Assert.Equal(
            [150, 150, 150, 150],
            Read(Rows(string.Join(' ', Enumerable.Repeat("_ 50 40 30 20 10 _", 4)), 1, Sunday)).Series[0].Values
        );

    [Fact]
    public void A_week_that_is_not_over_is_left_out()
    {
        Assert.Equal([50, 60], Read(Weeks("50 60 12"), today: FirstSaturday.AddDays(11)).Series[0].Values);
        Assert.Equal([50, 60], Read(Weeks("50 60 12 0 0"), today: FirstSaturday.AddDays(11)).Series[0].Values);
        Assert.Equal(5, Read(Weeks("50 60 55 70 65") + "2022-11-09,20\n").Timeline.Count);
    }

    [Fact]
    public void Years_of_exactly_52_weeks_have_no_gap()
    {
        var table = Read("week_start,cases\n2019-12-10,5\n2019-12-17,9\n2019-12-24,7\n2020-01-01,8\n2020-01-08,6\n");

        Assert.Equal([5, 9, 7, 8, 6], table.Series.Single().Values);
        Assert.Equal("2020-01-14", table.Timeline.Ends[^1].Iso());
    }

    [Fact]
    public void A_week_53_shows_which_weeks_are_meant()
    {
        Assert.Equal("2015-01-10", Read("year,week,n\n2014,52,5\n2014,53,9\n2015,1,7\n").Timeline.Ends[^1].Iso());
        Assert.Equal("2016-01-10", Read("year,week,n\n2015,52,5\n2015,53,9\n2016,1,7\n").Timeline.Ends[^1].Iso());
    }

    [Fact]
    public void A_long_rise_may_be_a_running_total_or_not()
    {
        var text = Weeks(string.Join(' ', Enumerable.Range(1, 20).Select(week => week * week)));

        Assert.Equal(["--values cumulative", "--values new", "--values level"], Answers(text));
        Assert.Equal(39, Read(text, new TableShape { Values = ValueMeaning.Cumulative }).Series[0].Values[^1]);
        Assert.Equal(400, Read(text, new TableShape { Values = ValueMeaning.New }).Series[0].Values[^1]);
    }

    [Fact]
    public void A_running_total_may_start_again_or_be_corrected()
    {
        var table = Read(Weeks("100 130 170 20 45 44 60"), new TableShape { Values = ValueMeaning.Cumulative });

        Assert.Equal([30, 39, 20, 25, Gap, 16], table.Series[0].Values);
        Assert.Equal(70 + 60, table.Series[0].Values.Where(double.IsFinite).Sum());
        Assert.Contains("negative", Assert.Single(table.Warnings));
    }

    [Fact]
    public void A_repeated_row_counts_once_unless_it_may_be_another_case()
    {
        Assert.Equal([50, 60, 55], Read(Weeks("50 60 55") + "2022-10-15,60\n").Series[0].Values);
        Assert.Contains("a second case or a copy", Refusal(Weeks("1 2 1 3 1") + "2022-10-08,1\n"));
    }

    [Theory]
    [InlineData("Total")]
    [InlineData("Atlantis")]
    public void A_total_is_forecast_but_not_counted_twice(string label)
    {
        var sums = Enumerable
            .Range(0, Periods)
            .Select(week => Cases(0, week) + Cases(1, week) + Cases(2, week))
            .ToList();
        var totals = sums.Select((sum, week) => $"{label},{Fill("{year},{week}", 0, week)},{sum}\n");
        var text = Long("place,year,week,cases", "{place},{year},{week},{cases}") + string.Concat(totals);

        Assert.Equal(label, Read(text).Series.Single(series => series.Scale != SpatialScale.State).Name);
        Assert.Equal(
            sums.Select(sum => (double)sum),
            Read(text, new TableShape { By = ["none"] }).Series.Single().Values
        );
    }

    [Fact]
    public void Groups_that_are_not_asked_for_are_added_up()
    {
        var text = Long(
            "date,place,age,n",
            "{saturday:yyyy-MM-dd},{place},<5,{other}\n{saturday:yyyy-MM-dd},{place},5+,{cases}"
        );
        var north = Read(text, new TableShape { By = ["place"] }).Series[0];

        Assert.Equal(6, Read(text).Series.Count);
        Assert.Equal(Cases(0, 0) + (Cases(0, 9) / 3), north.Values[0]);
        Assert.Equal(SpatialScale.State, north.Scale);
    }

    [Fact]
    public void The_resolved_shape_gives_the_same_reading()
    {
        var text = Long("year,week,place,code,n", "{year},{week},{place},{code},{cases}");

        AssertAllPlaces(Read(text, Read(text).Shape), "2023-11-26");
    }
}
