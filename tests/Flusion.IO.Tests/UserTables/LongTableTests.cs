using CsCheck;
using Flusion.IO.UserTables;
using static Flusion.IO.Tests.UserTables.MadeTable;

namespace Flusion.IO.Tests.UserTables;

public class LongTableTests
{
    private const string Saturday = "2023-11-25";
    private const string Sunday = "2023-11-26";
    private const string December = "2023-12-31";
    private const string Plain = "{saturday:yyyy-MM-dd},{place},{cases}";

    [Theory]
    [InlineData("date,place,cases", Plain, Saturday)]
    [InlineData("Päivä,Alue,Tapaukset", Plain, Saturday)]
    [InlineData("c;a;b", "{cases};{place};{saturday:d.M.yy}", Saturday)]
    [InlineData("Week Ending Date\tState\tCount", "{saturday:MM/dd/yyyy} 12:00:00 AM\t{place}\t{cases}", Saturday)]
    [InlineData("week_end,geography,n", "{saturday:yyyy-MM-dd}T00:00:00.000,{place},{cases}", Saturday)]
    [InlineData("Week commencing,Area,Cases", "{monday:dd-MMM-yy},{place},{cases}", Sunday)]
    [InlineData("Semana,Lugar,Casos", "{opening:dd/MM/yyyy} - {saturday:dd/MM/yyyy},{place},{cases}", Saturday)]
    [InlineData("x,y,z", "{serial},{place},{cases}", Saturday)]
    [InlineData("x,y,z", "{saturday:yyyyMMdd},{place},{cases}", Saturday)]
    [InlineData("日付,地域,報告数", "{saturday:yyyy年M月d日},{place},{cases}", Saturday)]
    [InlineData(
        "data_iniSE,SE,casos,municipio,pop",
        "{opening:yyyy-MM-dd},{year}{week:00},{cases},{place},{population}",
        Saturday
    )]
    [InlineData("epi_week,disease,no._of_cases", "{year}-W{week:00},{place},{cases}", Saturday)]
    [InlineData(
        "# a comment, with commas\nweek,indicator,inc,geo_insee,geo_name",
        "{year}{week:00},3,{cases},{code},{place}",
        Sunday
    )]
    [InlineData("Woche;Land;Fälle", "KW {week}/{year};{place};{cases}", Sunday)]
    [InlineData("year_week,country,weekly_count", "{year}-{week:00},{place},{cases}", Sunday)]
    [InlineData("Aika;Alue;val", "Vuosi {year} Viikko {week:00};{place};{cases}", Sunday)]
    [InlineData("date,place,cases", "{saturday:yyyy-MM-dd}*,{place},{cases} p", Saturday)]
    [InlineData("week,place,cases", "{year}-W{week:00} †,{place},{cases}", Sunday)]
    [InlineData("timestamp,place,cases", "{unix},{place},{cases}", Saturday)]
    [InlineData("Date,place,cases", "{unix}000,{place},{cases}", Saturday)]
    [InlineData("date,place,CountValue,Fatalities,IsCumulative", Plain + ",0,0", Saturday)]
    [InlineData("date,unit,cases,document", Plain + ",Bulletin of {place} for {year}", Saturday)]
    [InlineData("date,unitkey,unitname,cases", "{saturday:yyyy-MM-dd},OuvpzGdXp{code},{place},{cases}", Saturday)]
    [InlineData("Vuosi,Viikko,Alue,N", "{year},{week},{place},{cases}", Sunday)]
    [InlineData("a,b,c,d", "{year},{week},{place},{cases}", Sunday)]
    [InlineData("MMWR Year,MMWR Week,Area,Cases", "{year},{week},{place},{cases}", Saturday)]
    [InlineData("Season,Week,Area,Cases", "{season},{week},{place},{cases}", Sunday)]
    [InlineData("年,週,縣市,病例數", "{year},{week},{place},{cases}", Sunday)]
    [InlineData("month,place,cases", "{month:yyyy-MM},{place},{cases}", December)]
    [InlineData("date,place,cases", "{month:dd/MM/yyyy},{place},{cases}", December)]
    [InlineData("date,place,cases", "{month:MM/dd/yyyy},{place},{cases}", December)]
    [InlineData("period,place,cases", "{month:MMM-yy},{place},{cases}", December)]
    [InlineData("period,place,cases", "{month:yyyyMM},{place},{cases}", December)]
    [InlineData("Year,Month,place,cases", "{month:yyyy},{month:MMMM},{place},{cases}", December)]
    [InlineData("a,b,c,d", "{month:yyyy},{month:%M},{place},{cases}", December)]
    [InlineData(
        "Weekly report\nSource:,Ministry\n\nDate,Admin1,Cases\n#date,#adm1+name,#affected+infected",
        Plain,
        Saturday
    )]
    [InlineData("Date,Place,Cases\n(week ending),,(count)", Plain, Saturday)]
    [InlineData("Updated,2023-12-01\nDate,Place,Cases", Plain, Saturday)]
    [InlineData("\"Week\nending\",Place,Cases", Plain, Saturday)]
    [InlineData(",date,place,cases", "{row}," + Plain, Saturday)]
    [InlineData(
        "date,place,cases,fips,lat,long,population",
        Plain + ",0{code},4{code}.5,-{code}.25,{population}",
        Saturday
    )]
    [InlineData("date,place,cases,q,r", Plain + ",{code},{population}", Saturday)]
    [InlineData("date,place,cases,season,status,trend,disease", Plain + ",{season},{status},{trend},flu", Saturday)]
    [InlineData(
        "date,place,cases,Data as of,Start,Year,Week",
        Plain + ",2023-12-05,{opening:yyyy-MM-dd},{year},{week}",
        Saturday
    )]
    [InlineData("date,place,cumulative_cases", "{saturday:yyyy-MM-dd},{place},{total}", Saturday, 1)]
    [InlineData("date,place,confirmed", "{saturday:yyyy-MM-dd},{place},\"{total:N0}\"", Saturday, 1)]
    [InlineData(
        "HEMISPHERE,COUNTRY_CODE,COUNTRY_AREA_TERRITORY,ISO_WEEKSTARTDATE,ISO_YEAR,ISO_WEEK,"
            + "MMWR_WEEKSTARTDATE,INF_ALL,ISOYW",
        "NH,C{code},{place},{monday:yyyy-MM-dd},{year},{week},{opening:yyyy-MM-dd},{cases},{year}{week:00}",
        Sunday
    )]
    [InlineData(
        "theme,geography,geography_code,metric,age,year,month,epiweek,date,metric_value,in_reporting_delay_period",
        "flu,{place},E0{code},admissions,all,{year},{saturday:%M},{week},{saturday:yyyy-MM-dd},{cases}.0,False",
        Saturday
    )]
    public void Each_publishers_layout_gives_the_same_series(string header, string row, string last, int lost = 0)
    {
        var table = Read(Long(header, row));

        Assert.Equal(Places, table.Series.Select(series => series.Name));
        Assert.Equal(last, table.Timeline.Ends[^1].Iso());
        Assert.Equal(CasesOf(1)[lost..], table.Series[1].Values);
        Assert.Empty(table.Warnings);
    }

    [Theory]
    [InlineData("Total,,12345\n")]
    [InlineData("\"---\"\n\"Dataset: Deaths by week\"\n\"---\"\n\"1. Small counts are withheld.\"\n")]
    [InlineData("\nSource: Ministry of Health, weekly bulletin, table 3, provisional\n")]
    [InlineData("Note,\"Counts are provisional\",\n")]
    [InlineData("2023-12-02,North,\n2023-12-09,North,\n")]
    public void What_stands_below_the_table_is_passed_over(string footer) =>
        AssertAllPlaces(Read(Long("date,place,cases", Plain) + footer), Saturday);

    [Fact]
    public void The_summary_says_what_was_understood() =>
        Assert.Equal(
            "3 series by County, weekly, 2022-10-08 to 2023-11-25, counts in Admissions",
            Read(Long("Week ending,County,Admissions", Plain)).Summary
        );

    [Fact]
    public void The_order_of_the_rows_does_not_matter()
    {
        var lines = Long("year,week,place,cases", "{year},{week},{place},{cases}").TrimEnd().Split('\n');
        Gen.Shuffle(lines[1..])
            .ForAll(
                rows =>
                {
                    var table = Read(string.Join('\n', rows.Prepend(lines[0])));
                    Assert.Equal(CasesOf(0), table.Series.Single(series => series.Name == "North").Values);
                },
                count: 5
            );
    }

    [Fact]
    public void A_table_without_a_header_loses_no_row() => AssertAllPlaces(Read(Long("", Plain).TrimStart()), Saturday);

    [Theory]
    [InlineData("NORTH")]
    [InlineData("North.")]
    [InlineData("Ｎｏｒｔｈ")]
    public void A_label_that_is_once_spelled_otherwise_is_the_same_series(string spelling)
    {
        var text = Long("date,place,cases", Plain)
            .Replace("10-08,North", $"10-08,{spelling}", StringComparison.Ordinal);

        AssertAllPlaces(Read(text), Saturday);
    }

    [Fact]
    public void Two_names_are_kept_before_the_one_code_that_stands_for_them()
    {
        const string Day = "{saturday:yyyy-MM-dd},";
        var text = Long(
            "date,state,county,fips,n",
            Day + "{place},Lake,{code}1,{cases}\n" + Day + "{place},Hill,{code}2,{other}"
        );

        Assert.Equal(["state", "county"], Read(text).GroupNames);
    }

    [Fact]
    public void Codes_without_names_tell_the_series_apart()
    {
        var table = Read(Long("date,kunta,tapaukset", "{saturday:yyyy-MM-dd},{code},{cases}"));

        Assert.Equal(["1001", "1003", "1005"], table.Series.Select(series => series.Name));
        Assert.Equal(CasesOf(2), table.Series[2].Values);
    }

    [Fact]
    public void Merged_cells_reach_down()
    {
        var rows = Enumerable
            .Range(0, Periods)
            .Select(month =>
                Fill(month % 12 == 0 ? "{month:yyyy}," : ",", 0, month) + Fill("{month:MMM},{cases}", 0, month)
            );

        Assert.Equal(CasesOf(0), Read("Year,Month,Cases\n" + string.Join('\n', rows)).Series.Single().Values);
    }

    [Fact]
    public void Several_columns_of_values_need_a_choice()
    {
        var text = Long("date,place,Fallzahl,Inzidenz", Plain + ",{rate:F2}");

        Assert.Contains("--value Fallzahl", Refusal(text));
        AssertAllPlaces(Read(text, new TableShape { Value = ["fallzahl"] }), Saturday);
        Assert.Equal(6, Read(text, new TableShape { Value = ["all"] }).Series.Count);
    }

    [Fact]
    public void Decimal_commas_are_read()
    {
        var text = Long("Datum;Ort;Inzidenz", "{saturday:dd.MM.yyyy};{place};{cases},5");

        Assert.Equal(CasesOf(0).Select(value => value + 0.5), Read(text).Series[0].Values);
    }

    [Fact]
    public void Indicators_in_rows_can_be_chosen_but_not_added_up()
    {
        var text = Long(
            "date,place,indicator,n",
            "{saturday:yyyy-MM-dd},{place},cases,{cases}\n{saturday:yyyy-MM-dd},{place},deaths,{other}"
        );

        Assert.Equal("North / deaths", Read(text).Series[1].Name);
        AssertAllPlaces(Read(text, new TableShape { Where = ["indicator=Cases"] }), Saturday);
        Assert.Contains("--where indicator=cases", Refusal(text, new TableShape { By = ["place"] }));
    }

    [Fact]
    public void The_newest_version_of_each_week_counts()
    {
        var text = Long(
            "date,place,value,as_of",
            "{saturday:yyyy-MM-dd},{place},{other},{sunday:yyyy-MM-dd}\n" + Plain + ",2023-12-20"
        );

        AssertAllPlaces(Read(text), Saturday);
    }

    [Fact]
    public void Rows_of_different_lengths_of_time_need_a_choice()
    {
        var text =
            Long(
                "Start Date,End Date,Group,place,cases",
                "{opening:yyyy-MM-dd},{saturday:yyyy-MM-dd},By Week,{place},{cases}"
            ) + "2023-01-01,2023-01-31,By Month,North,500\n";

        Assert.Contains("--where \"Group=By Week\"", Refusal(text));
        AssertAllPlaces(Read(text, new TableShape { Where = ["Group=By Week"] }), Saturday);
    }

    [Fact]
    public void Sums_since_the_start_beside_the_weeks_need_a_choice()
    {
        var text = Long(
            "PeriodStartDate,PeriodEndDate,IsCumulative,place,CountValue",
            "{opening:yyyy-MM-dd},{saturday:yyyy-MM-dd},0,{place},{cases}\n"
                + "2022-10-02,{saturday:yyyy-MM-dd},1,{place},{total}"
        );

        Assert.Contains("--where IsCumulative=0", Refusal(text));
        AssertAllPlaces(Read(text, new TableShape { Where = ["IsCumulative=0"] }), Saturday);
    }

    [Fact]
    public void Weeks_and_months_in_one_column_need_a_choice()
    {
        var text = Long(
            "time,kind,place,cases",
            "{month:yyyy}-M{month:MM},month,{place},{other}\n{year}-W{week:00},week,{place},{cases}"
        );

        Assert.Contains("line 2: \"2019-M01\" in column \"time\" is a month", Refusal(text));
        Assert.Contains("--where kind=week", Refusal(text));
        AssertAllPlaces(Read(text, new TableShape { Where = ["kind=week"] }), Sunday);
    }

    [Fact]
    public void Whole_years_among_the_months_are_passed_over_but_a_single_one_is_a_fault()
    {
        var text = Long("period,place,cases", "{month:yyyy-MM},{place},{cases}") + "2019,North,900\n";

        Assert.Contains("\"2019\" in column \"period\" is not a month", Refusal(text));
        AssertAllPlaces(Read(text + "2020,North,800\n"), December);
    }

    [Theory]
    [InlineData("[{0}]", "{0}")]
    [InlineData("""{{"fields": [{{"name": "date"}}], "features": [{0}]}}""", """{{"attributes": {0}}}""")]
    [InlineData("""{{"features": [{0}]}}""", """{{"type": "Feature", "properties": {0}, "geometry": {{"x": 1}}}}""")]
    [InlineData("[{0}]", """{{"place": "Feature", "properties": {0}}}""")]
    [InlineData("[{0}]", """{{"properties": {0}, "place": "Feature"}}""")]
    public void Json_records_may_be_wrapped(string file, string record)
    {
        var rows = Long("", Plain).Trim().Split('\n').Select(row => row.Split(','));
        var cells = rows.Select(row => $$"""{"date": "{{row[0]}}", "place": "{{row[1]}}", "cases": {{row[2]}}}""");
        var records = cells.Select(json => string.Format(null, record, json));

        AssertAllPlaces(Read(string.Format(null, file, string.Join(",\n", records))), Saturday);
    }

    [Fact]
    public void No_text_gives_anything_but_a_table_or_a_clear_error()
    {
        string[] cells = ["", "a", "[...]", "7", "1.5", "2024", "2024-01-06", "2024-W05", "May 2024", "NA", "Total"];
        var tables = Gen.Int[1, 4]
            .SelectMany(width => Gen.Int[0, cells.Length - 1].Select(index => cells[index]).Array[width].Array[1, 12]);

        tables.ForAll(
            rows =>
            {
                var failure = Record.Exception(() =>
                    Read(string.Join('\n', rows.Select(row => string.Join(',', row))))
                );
                Assert.True(failure is null or InputException, failure?.ToString());
            },
            count: 300
        );
    }

    [Theory]
    [InlineData("2022-10-15,North,37", "2022-10-15,North,3x7", "line 5: \"3x7\" in column \"cases\" is not a number")]
    [InlineData("2022-10-15,North,37", "2022-13-15,North,37", "line 5: \"2022-13-15\" in column \"date\"")]
    [InlineData("2022-10-15,North,37", ",North,37", "line 5: the empty cell in column \"date\"")]
    public void A_faulty_row_is_named(string row, string faulty, string message)
    {
        var text = Long("date,place,cases", Plain);
        var right = text.Split('\n')[4];

        Assert.StartsWith(row[..^2], right);
        Assert.Contains(message, Refusal(text.Replace(right, faulty, StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("date,cases\n2024-01,5\n2024-02,7\n2024-03,6\n", "--period month if the numbers are months")]
    [InlineData("date,cases\n01/01/2024,5\n01/02/2024,7\n01/03/2024,6\n", "--date-order")]
    [InlineData("date,cases\n2021-01-01,5\n2022-01-01,7\n2023-01-01,6\n", "days apart")]
    [InlineData("place,cases\nNorth,5\nSouth,7\n", "dates the rows")]
    [InlineData("date,cases\n", "no rows")]
    [InlineData("", "empty")]
    [InlineData("date cases\n2024-01-06 5\n2024-01-13 7\n", "commas, semicolons or tabs")]
    [InlineData("""[["date", "cases"], ["2024-01-06", 5]]""", "holds no records")]
    [InlineData("""[{"a": {"b": 1}}, {"a": {"b": 2}}]""", "no rows")]
    [InlineData("date,place\n2024-01-06,North\n2024-01-13,North\n2024-01-20,North\n", "--rows cases")]
    public void Where_no_reading_or_two_are_possible_it_stops(string text, string message) =>
        Assert.Contains(message, Refusal(text));

    [Fact]
    public void A_mistyped_column_gets_the_nearest() =>
        Assert.Contains(
            "Did you mean \"cases\"?",
            Refusal(Long("date,place,cases", Plain), new TableShape { Value = ["csaes"] })
        );
}
