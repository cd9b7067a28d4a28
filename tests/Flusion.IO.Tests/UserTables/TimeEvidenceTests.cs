using Flusion.IO.UserTables;
using static Flusion.IO.Tests.UserTables.MadeTable;

namespace Flusion.IO.Tests.UserTables;

public class TimeEvidenceTests
{
    private const string Saturday = "2023-11-25";

    [Theory]
    [InlineData("a,b,place,n", "{opening:yyyy-MM-dd},{saturday:yyyy-MM-dd},{place},{cases}", Saturday)]
    [InlineData("date,week,place,n", "{opening:yyyy-MM-dd},{week},{place},{cases}", Saturday)]
    [InlineData("date,MMWR week,place,n", "{opening:yyyy-MM-dd},{week},{place},{cases}", Saturday)]
    [InlineData("date,year,week,place,n", "{monday:yyyy-MM-dd},{year},{week},{place},{cases}", "2023-11-26")]
    [InlineData("period,place,n", "{year}SunW{week},{place},{cases}", Saturday)]
    [InlineData("YEAR,WEEK,REGION,ILITOTAL", "{year},{week},{place},{cases}", Saturday)]
    public void All_evidence_of_time_counts(string header, string row, string last)
    {
        // In these years, a Sunday has the number of the MMWR week that it starts, and not of the ISO week that it
        // ends.
        AssertAllPlaces(Read(Long(header, row)), last);
    }

    [Theory]
    [InlineData("2032-10-15")]
    [InlineData("2022-10-08")]
    [InlineData("2022-10-11")]
    public void An_odd_date_is_mended_and_named(string typed)
    {
        var text = Long("date,place,cases", "{saturday:yyyy-MM-dd},{place},{cases}");

        var table = Read(text.Replace("2022-10-15,North", $"{typed},North", StringComparison.Ordinal));

        AssertAllPlaces(table, Saturday);
        Assert.Equal(5, Assert.Single(table.Reading.Warnings).Where?.Line);
    }

    [Theory]
    [InlineData("2019,49 2019,50 2019,51 2019,52 2019,1 2020,2 2020,3 2020,4 2020,5", "2020-02-02")]
    [InlineData("2019,47 2019,48 2019,49 2019,50 2019,51 2019,52 2019,1", "2020-01-05")]
    [InlineData("2020,51 2020,52 2021,53 2021,1 2021,2", "2021-01-17")]
    [InlineData("2017,51 2017,52 2017,53 2018,1 2018,2", "2018-01-14")]
    public void Weeks_at_the_turn_of_the_year_stay_in_their_order(string weeks, string last)
    {
        var rows = weeks.Split(' ').Select((week, index) => $"{week},{Cases(0, 3 * index)}\n").ToList();

        var table = Read("year,week,cases\n" + string.Concat(rows));

        Assert.Equal(rows.Select((_, index) => (double)Cases(0, 3 * index)), table.Series[0].Values);
        Assert.Equal(last, table.Timeline.Ends[^1].Iso());
    }

    [Fact]
    public void A_week_53_without_cases_still_shows_the_calendar() =>
        Assert.Equal(
            "2016-01-10",
            Read("place,2015-W51,2015-W52,2015-W53,2016-W01\nA,3,1,0,2\n").Timeline.Ends[^1].Iso()
        );

    [Fact]
    public void Monthly_series_do_not_move_weekly_ones()
    {
        var months = Enumerable.Range(1, 6).Select(month => $"2023-0{month}-01,Deaths,{9 - (month % 3)}\n");
        var text = Long("date,place,cases", "{saturday:yyyy-MM-dd},{place},{cases}") + string.Concat(months);

        AssertAllPlaces(Read(text), Saturday);
        Assert.Contains("--period month", Assert.Single(Read(text).Warnings));
        Assert.Equal([8, 7, 9, 8, 7, 9], Read(text, new TableShape { Period = Period.Month }).Series.Single().Values);
    }

    [Fact]
    public void A_row_for_cases_of_unknown_week_is_passed_over()
    {
        var weeks = Enumerable.Range(1, 52).Select(week => $"Semana {week};{Cases(0, week)};{Cases(1, week)}\n");

        var table = Read("Semana;2022;2023\nIgnorado;4;2\n" + string.Concat(weeks));

        Assert.Equal(104, table.Series.Single().Values.Count(double.IsFinite));
        Assert.Contains(table.Notes, note => note.Contains("date is unknown", StringComparison.Ordinal));
    }
}
