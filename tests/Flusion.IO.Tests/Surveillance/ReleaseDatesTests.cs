using Flusion.IO.Runs;

namespace Flusion.IO.Tests.Surveillance;

public class ReleaseDatesTests
{
    private const string Header = "date,location,value\n";
    private const string First = "nhsn/cases_2024-01-06.csv";
    private const string Second = "nhsn/cases_2024-01-06_v02.csv";

    [Theory]
    [InlineData("cases_2024-01-06.csv", "")]
    [InlineData("cases_2023-12-01.csv", "")]
    [InlineData("cases_2024-13-45.csv", "")]
    [InlineData("cases_2024-01-12.csv", "2024-01-12")]
    [InlineData("2024-01-12-cases.csv", "2024-01-12")]
    [InlineData("cases_20240112.csv", "2024-01-12")]
    [InlineData("cases_2020_01_01_to_2024_01_12.csv", "2024-01-12")]
    public void A_date_in_the_name_is_the_day_of_publication_if_it_follows_the_newest_week(string name, string day)
    {
        var data = Sources.ReadUs(($"nhsn/{name}", Header + "2024-01-06,US,1\n"));
        Assert.Equal(day, data.Find("nhsn").Releases.Single().PublishedOn?.Iso() ?? "");
    }

    [Fact]
    public void A_second_version_is_seen_from_the_day_on_which_fetch_first_saw_it()
    {
        using var folder = new TempFolder();
        folder.Write(First, Header + "2024-01-06,US,10\n");
        var second = folder.Write(Second, Header + "2024-01-06,US,12\n");
        var days = PublicationDays.In(folder.Root);
        days.Record(Second, Checksum.OfFile(second), Make.Date("2024-01-24"));
        days.Save();
        var data = Sources.ReadUs(folder.Root);

        Assert.Equal([10, 10, 12], [Seen(data, "2024-01-13"), Seen(data, "2024-01-20"), Seen(data, "2024-01-27")]);
        Assert.Equal(Make.Date("2024-01-20"), data.Find("nhsn").CurrentWeek);
    }

    [Fact]
    public void A_second_version_without_a_record_is_hidden_from_the_round_of_its_own_week()
    {
        var data = Sources.ReadUs((First, Header + "2024-01-06,US,10\n"), (Second, Header + "2024-01-06,US,12\n"));

        Assert.Equal([10, 12], [Seen(data, "2024-01-13"), Seen(data, "2024-01-20")]);
        Assert.Equal(Make.Date("2024-01-06"), data.Find("nhsn").CurrentWeek);
    }

    [Fact]
    public void A_file_named_latest_is_no_older_than_the_release_that_it_copies()
    {
        var data = Sources.ReadUs(
            ("nhsn/2024-01-03.csv", Header + "2023-12-30,US,10\n"),
            ("nhsn/2024-01-16.csv", Header + "2023-12-30,US,12\n2024-01-06,US,20\n"),
            ("nhsn/latest-data.csv", Header + "2023-12-30,US,12\n2024-01-06,US,20\n")
        );
        Assert.Equal([10, 12], [Seen(data, "2024-01-13"), Seen(data, "2024-01-20")]);
    }

    private static double Seen(SurveillanceData data, string round) =>
        data.SnapshotAt(Make.WeeklyRound(round), ["nhsn"]).Signals["nhsn"].Series[UnitedStates.Nation][0];
}
