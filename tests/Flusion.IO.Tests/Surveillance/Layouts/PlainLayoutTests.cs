using Flusion.IO.Surveillance;

namespace Flusion.IO.Tests.Surveillance;

public class PlainLayoutTests
{
    private const string Header = "date,location,value\n";

    [Theory]
    [InlineData("06")]
    [InlineData("6")]
    [InlineData("6.0")]
    [InlineData("ca")]
    [InlineData(" CALIFORNIA ")]
    public void A_place_may_be_a_code_an_abbreviation_or_a_name(string place) =>
        Assert.Equal("06 2024-01-06 12", Sources.ReadOwn($"{Header}2024-01-06,{place},12\n").Listing("own"));

    [Fact]
    public void A_gap_is_missing_and_rows_may_come_in_any_order()
    {
        var series = Sources
            .ReadOwn($"{Header}2024-01-27,US,4\n2024-01-06,US,1\n2024-01-13,US,NA\n")
            .Find("own")
            .Latest()
            .Series[UnitedStates.Nation];
        Assert.Equal([1, double.NaN, double.NaN, 4], series.Values.ToArray());
    }

    [Fact]
    public void Of_two_equal_rows_one_is_kept() =>
        Assert.Equal(
            "06 2024-01-06 12",
            Sources.ReadOwn($"{Header}2024-01-06,06,12\n2024-01-06,CA,12\n").Listing("own")
        );

    [Theory]
    [InlineData(
        "2024-01-06,06,12\n2024-01-13,06,1\n2024-01-06,CA,13\n",
        "line 4: California (06) has 13 for 2024-01-06, but line 2 gives 12"
    )]
    [InlineData("2024-01-06,06,\"12,5\"\n", "line 2: \"12,5\" in column \"value\" is not a count")]
    [InlineData("2024-01-06,06,-3\n", "is not a count")]
    [InlineData("2024-01-07,06,3\n", "is a Sunday, but a week is named by its Saturday")]
    [InlineData("2024-W53,06,3\n", "line 2: there is no week 53 in 2024")]
    [InlineData("2024-01,06,3\n2024-02,06,4\n", "line 2: \"2024-01\" in column \"date\" may be a month")]
    [InlineData("2024-01-06,Texs,3\n", "the nearest is \"Texas\"")]
    public void A_fault_in_admissions_is_named_with_its_line(string rows, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<InputException>(() => Sources.ReadUs(("nhsn/a.csv", Header + rows))).Message,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("year,week,location,value\n2025,52,US,1\n2025,53,US,2\n2026,1,US,3\n")]
    [InlineData("epiweek,location,value\n202552,US,1\n202553,US,2\n202601,US,3\n")]
    [InlineData("year,week,epiweek,location,value\n2025,52,202552,US,1\n2025,53,202553,US,2\n2026,1,202601,US,3\n")]
    [InlineData("date,location,value\n2025-52,US,1\n2025-53,US,2\n2026-01,US,3\n")]
    [InlineData("week_start,location,value\n2025-12-21,US,1\n2025-12-28,US,2\n2026-01-04,US,3\n")]
    public void Weeks_may_be_numbered_or_named_by_their_first_day(string text) =>
        Assert.Equal("US 2025-12-27 1 | US 2026-01-03 2 | US 2026-01-10 3", Sources.ReadOwn(text).Listing("own"));

    [Theory]
    [InlineData("DailySum", "US 2024-01-13 70")]
    [InlineData("DailyMean", "US 2024-01-13 10")]
    public void Days_make_a_week_only_when_all_seven_are_there(string dates, string expected)
    {
        var days = string.Concat(Enumerable.Range(3, 14).Select(day => $"2024-01-{day:00},US,{day}\n"));
        var data = Sources.ReadOwn(Header + days, new SourceOptions { Dates = Enum.Parse<RowDates>(dates) });

        Assert.Equal(expected, data.Listing("own"));
        Assert.Equal(Make.Date("2024-01-13"), data.Find("own").Releases.Single().Date);
    }

    [Fact]
    public void A_table_without_places_is_about_the_configured_one() =>
        Assert.Equal(
            "Oslo 2024-01-06 2.5",
            Sources
                .ReadOwn(
                    "date,cases,rate\n2024-01-06,9,2.5\n",
                    new SourceOptions
                    {
                        Places = ["Oslo"],
                        Column = "rate",
                        Unit = SignalUnit.Rate,
                    }
                )
                .Listing("own")
        );

    [Fact]
    public void An_unknown_place_among_known_ones_is_kept_with_a_warning()
    {
        var data = Sources.ReadOwn($"{Header}2024-01-06,Texs,1\n2024-01-13,texs,2\n2024-01-06,CA,3\n");

        Assert.Equal("06 2024-01-06 3 | Texs 2024-01-06 1 | Texs 2024-01-13 2", data.Listing("own"));
        Assert.Contains("\"Texs\"", Assert.Single(data.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Each_as_of_is_a_release_and_one_that_only_revises_is_hidden_from_the_round_before()
    {
        var data = Sources.ReadUs(
            (
                "target-data/time-series.csv",
                """
                as_of,target,target_end_date,location,observation
                2024-01-10,wk inc flu hosp,2024-01-06,US,10
                2024-01-10,wk inc flu prop ed visits,2024-01-06,US,0.5
                2024-01-17,wk inc flu hosp,2024-01-06,US,12
                """
            )
        );
        double Seen(string round) =>
            data.SnapshotAt(Make.WeeklyRound(round), ["nhsn"]).Signals["nhsn"].Series[UnitedStates.Nation][0];

        Assert.Equal((10, 12), (Seen("2024-01-13"), Seen("2024-01-20")));
        Assert.Equal("US 2024-01-06 0.5", data.Listing("nssp"));
    }

    [Fact]
    public void Two_targets_are_never_mixed() =>
        Assert.Contains(
            "is a second target",
            Assert
                .Throws<InputException>(() =>
                    Sources.ReadOwn("target,date,location,value\nflu,2024-01-06,US,1\nrsv,2024-01-13,US,1\n")
                )
                .Message,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("WeekEnd")]
    [InlineData("DailySum")]
    public void Keeping_only_a_late_place_does_not_show_a_release_to_an_earlier_round(string dates)
    {
        var options = new SourceOptions { Places = ["CA"], Dates = Enum.Parse<RowDates>(dates) };
        var data = Sources.ReadOwn($"{Header}2024-01-06,CA,1\n2024-01-13,TX,2\n", options);

        Assert.Equal(Make.Date("2024-01-13"), data.Find("own").Releases.Single().Date);
        Assert.Empty(data.SnapshotAt(Make.WeeklyRound("2024-01-13"), ["own"]).Releases["own"]);
    }
}
