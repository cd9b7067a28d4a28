using Flusion.IO.Surveillance;

namespace Flusion.IO.Tests.Surveillance;

public class HubCloneTests
{
    private const string Plain = "date,location,value\n2024-01-06,US,9\n";

    private static readonly (string, string) Rules = ("hub-config/tasks.json", "{}");
    private static readonly (string, string) Places = (
        "auxiliary-data/locations.csv",
        "location,population\nUS,1000\n"
    );

    [Fact]
    public void The_other_files_of_a_clone_are_neither_read_nor_mentioned()
    {
        var data = Sources.ReadUs(
            Rules,
            Places,
            ("target-data/time-series.csv", "target,date,location,observation\nwk inc flu hosp,2024-01-06,US,1\n"),
            ("target-data/oracle-output.csv", "target_end_date,location,oracle_value\n2024-01-06,US,9\n"),
            ("raw-data/time-series.csv", Plain),
            ("truth/time-series.csv", Plain),
            ("src/update.R", "x <- 1"),
            ("stray.csv", Plain),
            ("hub.Rproj", "Version: 1.0")
        );

        Assert.Equal("US 2024-01-06 1", data.Listing("nhsn"));
        Assert.Empty(data.Warnings);
    }

    [Fact]
    public void Partitions_of_text_take_their_target_and_release_from_their_folders()
    {
        const string Folder = "target-data/time-series/target=wk%20inc%20flu%20hosp";
        var data = Sources.ReadUs(
            Rules,
            Places,
            ($"{Folder}/as_of=2024-01-17/part-0.csv", "date,location,observation\n2024-01-06,US,2\n"),
            ($"{Folder}/as_of=2024-01-10/part-0.csv", "date,location,observation\n2024-01-06,US,1\n"),
            ("target-data/time-series/target=other/as_of=2024-01-24/part-0.csv", Plain)
        );

        Assert.Equal("US 2024-01-06 2", data.Listing("nhsn"));
        Assert.Equal(["2024-01-10", "2024-01-17"], data.Find("nhsn").Releases.Select(each => each.PublishedOn?.Iso()));
        Assert.Empty(data.Warnings);
    }

    [Theory]
    [InlineData("nhsn/covid-hospital-admissions.csv")]
    [InlineData("nhsn/RSV/admissions.csv")]
    public void A_file_named_for_another_disease_is_not_influenza(string path)
    {
        var data = Sources.ReadUs((path, Plain));

        Assert.Null(data.Find("nhsn"));
        Assert.Contains("another disease", Assert.Single(data.Warnings));
    }

    [Theory]
    [InlineData("wk inc flu hosp", 1)]
    [InlineData("wk inc covid hosp", 2)]
    [InlineData("wk inc rsv hosp", 3)]
    public void The_target_picks_the_column_of_a_table_of_several_diseases(string target, int count)
    {
        const string Table =
            "weekendingdate,jurisdiction,totalconfflunewadm,totalconfc19newadm,totalconfrsvnewadm\n"
            + "2024-01-06,USA,1,2,3\n";
        var signal = new SourceOptions { Source = KnownSource.Nhsn, Target = target };
        Assert.Equal($"US 2024-01-06 {count}", Sources.ReadOwn(Table, signal).Listing("own"));
    }

    [ReferenceFact]
    public void In_MetroCast_a_round_does_not_see_a_week_that_was_published_after_it()
    {
        var signals = new Dictionary<string, SourceOptions>
        {
            ["texas"] = new()
            {
                Files = ["target-data/time-series*"],
                Target = "Flu ED visits pct",
                Unit = SignalUnit.Rate,
            },
            ["boroughs"] = new() { Files = ["target-data/time-series*"], Target = "ILI ED visits" },
        };
        var options = new DataOptions { Geography = BuiltInGeography.None };
        var data = DataFolder.Read(
            ReferenceData.PathTo("metrocast-2024-25"),
            options,
            signals,
            EpiCalendar.Mmwr,
            new Workers(1)
        );
        var seen = data.SnapshotAt(Make.WeeklyRound("2025-03-08"), ["texas", "boroughs"]).Signals;

        Assert.All(seen["texas"].Series.Values, series =>
            Assert.Equal(Make.Date("2025-02-22"), series.LastObservedDate)
        );
        Assert.All(seen["boroughs"].Series.Values, series =>
            Assert.Equal(Make.Date("2025-03-01"), series.LastObservedDate)
        );
        Assert.Equal(6, seen["boroughs"].Series.Count);
        Assert.Empty(data.Warnings);
    }
}
