using Flusion.IO.Surveillance;
using Flusion.IO.Text;

namespace Flusion.IO.Tests.Surveillance;

public class DataFolderTests
{
    private const string Table = "date,location,value\n2024-01-06,US,1\n";

    private static readonly (string, string) Places = ("auxiliary-data/locations.csv", "location,population\nUS,300\n");

    [Theory]
    [InlineData("other.csv", Table, "matches no signal's path patterns")]
    [InlineData("nhsn/prices.csv", "item,price\ntea,3\n", "no known layout")]
    [InlineData("nhsn/failed.csv", "", "it is empty")]
    [InlineData("slides.pdf", "%PDF", "not a CSV")]
    [InlineData("broken.json", "{\"a\": ", "not valid JSON")]
    public void A_file_that_nothing_claims_is_named_in_a_warning(string path, string text, string reason) =>
        Assert.Matches($"{path}.*{reason}", Assert.Single(Sources.ReadUs(Places, (path, text)).Warnings));

    [Theory]
    [InlineData("manifest.csv", "path,sha256\na,b\n")]
    [InlineData("nhsn/README.md", "Notes")]
    [InlineData("nhsn/about.txt", "Downloaded on Friday.\nAsk me.\n")]
    [InlineData("nhsn/empty.csv", "date,location,value\n")]
    [InlineData("nhsn/.a.partial", "date,loc")]
    [InlineData("hub-config/tasks.json", "{}")]
    [InlineData("model-output/A-b/2024-01-06-A-b.csv", Table)]
    [InlineData("auxiliary-data/other.csv", Table)]
    public void Manifests_notes_headers_alone_and_a_hubs_own_files_are_skipped_silently(string path, string text)
    {
        var data = Sources.ReadUs(Places, (path, text));

        Assert.Empty(data.Warnings);
        Assert.Null(data.Find("nhsn"));
    }

    [Fact]
    public void A_claimed_table_without_its_values_is_an_error() =>
        Assert.Contains(
            "no column \"value\"",
            Assert
                .Throws<InputException>(() => Sources.ReadUs(("nhsn/a.csv", "date,location,total\n2024-01-06,US,1\n")))
                .Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void A_missing_folder_is_an_error_that_points_to_fetch() =>
        Assert.Contains(
            "flusion fetch",
            Assert.Throws<InputException>(() => Sources.ReadUs("no-such-folder")).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void A_users_own_signal_keeps_its_file_from_a_publishers_wide_pattern()
    {
        var signals = new Dictionary<string, SourceOptions>(Sources.Us) { ["rsv"] = new() { Files = ["rsv"] } };
        var data = Sources.With([("rsv/hhs.csv", Table)], folder =>
            DataFolder.Read(folder, new DataOptions(), signals, EpiCalendar.Mmwr, new Workers(1))
        );

        Assert.Equal("US 2024-01-06 1", data.Listing("rsv"));
        Assert.Null(data.Find("nhsn"));
    }

    [Fact]
    public void A_release_that_lost_most_places_gets_a_warning() =>
        Assert.Contains(
            Sources
                .ReadUs(
                    ("nhsn/a.csv", $"{Table}2024-01-06,CA,1\n2024-01-06,TX,1\n"),
                    ("nhsn/b.csv", $"{Table}2024-01-13,US,1\n")
                )
                .Warnings,
            warning =>
                warning.Contains(
                    "b.csv: only 1 place found in the release of 2024-01-13, after 3",
                    StringComparison.Ordinal
                )
        );

    [Fact]
    public void A_regions_population_is_the_sum_of_its_states()
    {
        var places = Sources
            .ReadUs(
                (
                    "locations.csv",
                    "location,location_name,population\n6,California,\"39,000\"\n32,Nevada,3000\n48,Texas,7\n"
                )
            )
            .Geography;

        Assert.Equal(42_000, places.Find("Region 9").Population);
        Assert.Equal("06", places.Find("CA").Code.Value);
    }

    [Fact]
    public void Another_countrys_numbers_are_not_taken_for_states()
    {
        var place = Sources
            .ReadUs(("locations.csv", "location,name,population,region\n01,Østfold,300,East\n"))
            .Geography.Find("1");
        Assert.Equal(("Østfold", null, "East"), (place.Name, place.Abbreviation, place.Region?.Value));
    }

    [Fact]
    public void A_link_back_to_the_folder_is_followed_once()
    {
        using var folder = new TempFolder();
        folder.Write("nhsn/a.csv", Table);
        Directory.CreateSymbolicLink(folder.PathTo("nhsn/again"), folder.Root);

        Assert.Single(Sources.ReadUs(folder.Root).Find("nhsn").Releases);
    }

    [Fact]
    public void Series_that_would_fill_the_memory_are_refused()
    {
        var rows = string.Concat(
            Enumerable.Range(0, 1100).Select(place => $"1801-01-03,P{place},1\n2199-01-05,P{place},1\n")
        );
        var fault = Assert.Throws<InputException>(() => Sources.ReadOwn($"date,location,value\n{rows}"));
        Assert.Contains("limit of 20,000,000 steps", fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Parquet_is_read_and_its_partitions_keep_targets_apart()
    {
        using var folder = new TempFolder();
        ParquetFile.WriteObservation(folder, "nhsn/target=wk%20inc%20flu%20hosp/part-0.parquet", "1234");
        ParquetFile.WriteObservation(folder, "nhsn/target=wk%20inc%20rsv%20hosp/part-0.parquet", "9");
        ParquetFile.WriteObservation(folder, "nssp/visits.parquet", "0.125");
        var data = Sources.ReadUs(folder.Root);

        Assert.Equal(("06 2024-01-06 1234", "06 2024-01-06 0.125"), (data.Listing("nhsn"), data.Listing("nssp")));
    }

    [Fact]
    public void A_stored_number_is_read_as_it_is_whatever_the_decimal_mark_of_text_files()
    {
        using var folder = new TempFolder();
        ParquetFile.WriteObservation(folder, "rates.parquet", "1.234");
        var options = new DataOptions { Text = new() { DecimalMark = DecimalMark.Comma } };
        var signals = new Dictionary<string, SourceOptions> { ["own"] = new() { Unit = SignalUnit.Rate } };
        var data = DataFolder.Read(folder.PathTo("rates.parquet"), options, signals, EpiCalendar.Mmwr, new Workers(1));

        Assert.Equal("06 2024-01-06 1.234", data.Listing("own"));
    }
}
