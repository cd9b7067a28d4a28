using Flusion.IO.Text;
using Flusion.IO.UserTables;
using static Flusion.IO.Tests.UserTables.MadeTable;

namespace Flusion.IO.Tests.UserTables;

public class WideTableTests
{
    private static readonly int[] AllPeriods = [.. Enumerable.Range(0, Periods)];

    [Theory]
    [InlineData("Week ending,North,New Haven,Río Sur", "{cases}")]
    [InlineData("Cases by place\n\nWeek ending,North,New Haven,Río Sur\n,count,count,count", "{cases}")]
    [InlineData(",North,,New Haven,,Río Sur,\nWeek,cases,deaths,cases,deaths,cases,deaths", "{cases},{other}", "cases")]
    public void A_column_for_each_place_is_a_series_for_each(string header, string cells, string value = null)
    {
        var rows = AllPeriods.Select(week => $"{Fill("{saturday:yyyy-MM-dd}", 0, week)},{ForPlaces(cells, week)}");
        var shape = new TableShape { Value = value is null ? [] : [value] };

        AssertAllPlaces(Read(string.Join('\n', rows.Prepend(header)), shape), "2023-11-25");
    }

    [Theory]
    [InlineData("{saturday:M/d/yy}", "2023-11-25")]
    [InlineData("X{saturday:M.d.yy}", "2023-11-25")]
    [InlineData("{serial}", "2023-11-25")]
    [InlineData("{year}-W{week:00}", "2023-11-26")]
    [InlineData("{year}{week:00}", "2023-11-26")]
    [InlineData("{month:MMM yyyy}", "2023-12-31")]
    public void Dates_may_run_across_the_columns(string date, string last)
    {
        var rows = Enumerable
            .Range(0, 3)
            .Select(place => $",{Places[place]},{place}.25,-7.5,{ForPeriods("{cases}", place)}");

        AssertAllPlaces(
            Read(string.Join('\n', rows.Prepend($"Province,Country,Lat,Long,{ForPeriods(date, 0)}"))),
            last
        );
    }

    [Fact]
    public void A_year_may_stand_above_the_numbers_of_its_weeks()
    {
        var years = AllPeriods.Select(week => week is 0 or 13 ? Fill("{year}", 0, week) : "");
        var rows = Enumerable.Range(0, 3).Select(place => $"{Places[place]},{ForPeriods("{cases}", place)}");
        var text = $",{string.Join(',', years)}\nPlace,{ForPeriods("{week}", 0)}\n{string.Join('\n', rows)}";

        AssertAllPlaces(Read(text), "2023-11-26");
    }

    [Fact]
    public void Years_may_be_rows_and_months_columns()
    {
        var rows = AllPeriods
            .Chunk(12)
            .Select(year => $"{2019 + (year[0] / 12)};{string.Join(';', CasesOf(0)[year[0]..(year[0] + 12)])};999");
        var table = Read(
            "Ano;Jan;Fev;Mar;Abr;Mai;Jun;Jul;Ago;Set;Out;Nov;Dez;Total\n" + string.Join('\n', rows),
            new TableShape()
        );

        Assert.Equal(CasesOf(0), table.Series.Single().Values);
        Assert.Equal("2023-12-31", table.Timeline.Ends[^1].Iso());
    }

    [Fact]
    public void Weeks_may_be_rows_and_years_columns()
    {
        var rows = Enumerable
            .Range(0, 52)
            .Select(week => $"{week + 1},{Cases(0, week)},{(week < 8 ? Cases(0, 52 + week) : "")}");

        Assert.Equal(CasesOf(0), Read("Week,2022,2023\n" + string.Join('\n', rows)).Series.Single().Values);
    }

    [Fact]
    public void Values_without_a_name_are_called_counts()
    {
        var table = Read("Week ending,North,South\n2024-01-06,5,8\n2024-01-13,4,9\n");

        Assert.Equal("2 series, one in each column, weekly, 2024-01-06 to 2024-01-13, counts", table.Summary);
        Assert.Equal("counts", table.ValueName);
    }

    [Fact]
    public void Several_quantities_are_not_taken_for_places() =>
        Assert.Contains(
            "--value",
            Refusal(Long("date,cases,deaths", "{saturday:yyyy-MM-dd},{cases},{other}", places: 1))
        );

    [Fact]
    public void Age_groups_may_run_across_a_table_of_places()
    {
        var table = Read(Long("date,place,0-17,18+", "{saturday:yyyy-MM-dd},{place},{other},{cases}"));

        Assert.Equal(CasesOf(1), table.Series.Single(series => series.Name == "New Haven / 18+").Values);
    }

    [Fact]
    public void A_workbook_gives_its_only_sheet_with_dates()
    {
        object[][] notes =
        [
            ["About these data"],
            ["Published", "2023-12-01"],
        ];
        object[][] cases =
        [
            ["Week", "Cases"],
            .. AllPeriods.Select(week => new object[] { Fill("{saturday:yyyy-MM-dd}", 0, week), Cases(0, week) }),
        ];
        using var folder = new TempFolder();
        var reader = new UserTableReader(new TableShape(), TextOptions.Default);
        File.WriteAllBytes(folder.PathTo("one.xlsx"), Packed.Workbook(("Notes", notes), ("Flu", cases)));
        File.WriteAllBytes(folder.PathTo("two.xlsx"), Packed.Workbook(("Flu", cases), ("RSV", cases)));

        Assert.Equal(CasesOf(0), reader.Read(folder.PathTo("one.xlsx")).Series.Single().Values);
        Assert.Contains("--sheet", Assert.Throws<InputException>(() => reader.Read(folder.PathTo("two.xlsx"))).Message);
    }

    private static string ForPlaces(string pattern, int period) =>
        string.Join(',', Enumerable.Range(0, 3).Select(place => Fill(pattern, place, period)));

    private static string ForPeriods(string pattern, int place) =>
        string.Join(',', AllPeriods.Select(period => Fill(pattern, place, period)));
}
