using Flusion.IO.Surveillance;

namespace Flusion.IO.Tests.Surveillance;

public class FaultyReleaseTests
{
    private const string Header = "date,location,value\n";
    private const string Sound = Header + "2024-01-06,US,10\n";

    [Theory]
    [InlineData(Header + "2024-01-06,US,0.1\n2024-01-06,US,0.2\n")]
    [InlineData(Header + "2024-01-06,US,many\n")]
    [InlineData(Header + "2024-01-06,Atlantis,0.1\n")]
    [InlineData(Header + "yesterday,US,0.1\n")]
    [InlineData("date,location\n2024-01-06,US\n")]
    public void A_fault_in_another_signal_costs_a_warning(string faulty)
    {
        var data = Read(("nhsn/a.csv", Sound), ("nssp/b.csv", faulty));

        Assert.Equal(10, Seen(data, "2024-01-13"));
        Assert.Contains(data.Warnings, warning => warning.Contains("b.csv, line") && warning.Contains("left out"));
    }

    [Theory]
    [InlineData("2024-01-13,US,1\n2024-01-13,US,2\n")]
    [InlineData("2024-01-13,US,many\n")]
    public void Only_the_round_whose_newest_release_is_faulty_fails(string faultyRows)
    {
        var data = Read(
            ("nhsn/a_2024-01-06.csv", Sound),
            ("nhsn/a_2024-01-13.csv", Header + faultyRows),
            ("nhsn/a_2024-01-20.csv", Header + "2024-01-06,US,12\n2024-01-20,US,30\n")
        );

        Assert.Equal([10, 12], [Seen(data, "2024-01-13"), Seen(data, "2024-01-27")]);
        Assert.Contains("a_2024-01-13.csv", Assert.Throws<InputException>(() => Seen(data, "2024-01-20")).Message);
    }

    [Fact]
    public void A_bad_cell_spoils_only_its_own_release_and_target()
    {
        const string Series = """
            as_of,target,date,location,observation
            2024-01-10,wk inc flu hosp,2024-01-06,US,ten
            2024-01-17,wk inc flu hosp,2024-01-06,US,12
            2024-01-17,wk inc flu prop ed visits,2024-01-06,US,7
            """;
        var data = Read(("time-series.csv", Series));

        Assert.Equal(12, Seen(data, "2024-01-20"));
        Assert.Equal(2, data.Warnings.Count(warning => warning.Contains("left out")));
    }

    [Fact]
    public void A_faulty_file_of_unknown_age_is_never_passed_over()
    {
        var data = Read(("nhsn/a_2024-01-06.csv", Sound), ("nhsn/new.csv", Header + "2024-01-13,US,many\n"));
        Assert.Contains("new.csv", Assert.Throws<InputException>(() => Seen(data, "2024-01-20")).Message);
    }

    [Fact]
    public void A_name_stands_in_for_a_missing_code() =>
        Assert.Equal(
            "US 2024-01-06 0.005",
            Read(("nssp/a.csv", "date,location_name,value,location\n2024-01-06,United States,0.005,NA\n"))
                .Listing("nssp")
        );

    [Theory]
    [InlineData("#DIV/0!")]
    [InlineData("#VALUE!")]
    [InlineData("#REF!")]
    public void A_spreadsheets_error_is_a_gap_with_a_warning(string cell)
    {
        var data = Sources.ReadOwn($"{Header}2024-01-06,US,{cell}\n2024-01-13,US,5\n");

        Assert.Equal("US 2024-01-13 5", data.Listing("own"));
        Assert.Contains($"\"{cell}\" on line 2", Assert.Single(data.Warnings));
    }

    [Theory]
    [InlineData(Header)]
    [InlineData("")]
    public void A_single_file_without_rows_is_refused(string text)
    {
        using var folder = new TempFolder();
        var file = folder.Write("cases.csv", text);
        Assert.Contains("no rows", Assert.Throws<InputException>(() => Read(file)).Message);
    }

    private static SurveillanceData Read(params (string Path, string Text)[] files) => Sources.With(files, Read);

    private static SurveillanceData Read(string path) =>
        DataFolder.Read(path, new DataOptions(), Sources.Us, EpiCalendar.Mmwr, new Workers(1), mainSignal: "nhsn");

    private static double Seen(SurveillanceData data, string round) =>
        data.SnapshotAt(Make.WeeklyRound(round), ["nhsn"]).Signals["nhsn"].Series[UnitedStates.Nation][0];
}
