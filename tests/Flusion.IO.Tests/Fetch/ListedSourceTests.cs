using Flusion.IO.Fetch;
using Flusion.IO.Surveillance;

namespace Flusion.IO.Tests.Fetch;

public sealed class ListedSourceTests : IDisposable
{
    private const string Hub = "lab/measles-hub/main/";
    private const string Series = "target-data/time-series.csv";
    private const string Header = "as_of,date,location,value\n";

    private static readonly FetchList Tables = new()
    {
        Repository = "lab/measles-hub",
        Data = ["target-data/latest.csv", Series],
        OtherFiles = ["auxiliary-data/locations.csv"],
    };

    private static readonly FetchList Snapshots = Tables with
    {
        Data = [],
        Snapshots = new()
        {
            First = Make.Date("2024-10-11"),
            Files = ["target-data/north/{date}.csv", "target-data/south/{date}.csv"],
            Latest = "target-data/latest.csv",
        },
    };

    private readonly LoopbackServer server = new();
    private readonly TempFolder data = new();
    private readonly WarningList log = new();

    public ListedSourceTests()
    {
        foreach (var name in new[] { "tasks", "admin", "model-metadata-schema" })
        {
            server.Serve($"{Hub}hub-config/{name}.json", "{} // A comment.");
        }

        server.Serve(Hub + Series, $"{Header}2025-01-08,2025-01-04,US,5");
    }

    public void Dispose()
    {
        server.Dispose();
        data.Dispose();
    }

    [Fact]
    public void The_first_table_that_the_hub_has_is_enough()
    {
        Assert.Equal(4, Fetch(Tables));
        Assert.True(File.Exists(data.PathTo(Series)));
        Assert.Empty(log.Warnings);
        Assert.Equal(0, Fetch(Tables));

        server.Remove(Hub + Series);
        Assert.Contains("status 404", Assert.Throws<UnavailableException>(() => Fetch(Tables)).Message);
    }

    [Fact]
    public void A_further_table_and_the_earlier_years_are_history()
    {
        server.Serve($"{Hub}target-data/latest.csv", "date,location,value\n2025-01-04,US,5\n");
        server.Fail(Hub + Series, ServerFault.Forbidden);

        Assert.Equal(4, Fetch(Tables with { History = PinnedHistory.Nhsn }));
        Assert.StartsWith("The history lacks 2 files.", Assert.Single(log.Warnings));
    }

    [Theory]
    [InlineData("2025-01-15,2025-01-11,US,6\n2025-01-15,2025-01-11,US,7\n")]
    [InlineData("")]
    public void A_broken_table_never_replaces_a_good_one(string rows)
    {
        Fetch(Tables);
        var good = File.ReadAllText(data.PathTo(Series));
        server.Serve(Hub + Series, rows.Length == 0 ? Header : $"{good}\n{rows}");

        Assert.Contains("published a broken file", Assert.Throws<UnavailableException>(() => Fetch(Tables)).Message);
        Assert.Equal(good, File.ReadAllText(data.PathTo(Series)));
    }

    [Fact]
    public void A_conflict_in_an_old_release_does_not_make_the_table_broken()
    {
        server.Serve(
            Hub + Series,
            $"{Header}2025-01-08,2025-01-04,US,5\n2025-01-08,2025-01-04,US,6\n2025-01-15,2025-01-11,US,7\n"
        );

        Assert.Equal(4, Fetch(Tables));
    }

    [Theory]
    [InlineData("2025-01-15", 11)]
    [InlineData("2026-12-23", 19)]
    public void The_newest_snapshots_are_found_with_few_requests_also_after_a_pause(string today, int mostRequests)
    {
        ServeSnapshots();
        server.RateLimit = mostRequests;

        Fetch(Snapshots, today);

        Assert.True(File.Exists(data.PathTo("target-data/north/2025-01-10.csv")));
        Assert.True(File.Exists(data.PathTo("target-data/south/2025-01-03.csv")));
        Assert.False(File.Exists(data.PathTo("target-data/latest.csv")));
    }

    [Fact]
    public void Earlier_snapshots_arrive_and_weeks_that_are_long_without_one_are_asked_for_once()
    {
        ServeSnapshots();
        Assert.Equal(7, Fetch(Snapshots));
        server.Log.Clear();

        Assert.Equal(0, Fetch(Snapshots));
        Assert.DoesNotContain(server.Log, request => request.Path.Contains("2024-1") && !request.Path.Contains("-12-"));
    }

    [Fact]
    public void One_hub_is_not_fetched_over_another()
    {
        Fetch(Tables);

        var error = Assert.Throws<InputException>(() => Fetch(Tables with { Repository = "lab/mumps-hub" }));

        Assert.Contains("holds the hub lab/measles-hub", error.Message);
    }

    [Theory]
    [InlineData("../outside.csv")]
    [InlineData("/etc/outside.csv")]
    [InlineData(".fetch/ledger.json")]
    [InlineData("data\\..\\..\\outside.csv")]
    [InlineData("%2e%2e/outside.csv")]
    [InlineData("C:/outside.csv")]
    public void A_path_that_leads_out_of_the_folder_is_refused(string path)
    {
        Assert.Empty(Tables.Check());
        Assert.Equal(
            nameof(FetchList.OtherFiles),
            Assert.Single((Tables with { OtherFiles = [path] }).Check()).Property
        );
    }

    private void ServeSnapshots()
    {
        const string Table = "date,location,value\n2024-10-05,US,5\n";
        server.Serve($"{Hub}target-data/latest.csv", $"{Table}2025-01-04,US,6\n");
        foreach (var name in new[] { "north/2024-10-11", "north/2024-11-08", "north/2025-01-10", "south/2025-01-03" })
        {
            server.Serve($"{Hub}target-data/{name}.csv", Table);
        }
    }

    private int Fetch(FetchList list, string today = "2025-01-15")
    {
        var signals = new Dictionary<string, SourceOptions> { ["cases"] = new() { Files = ["target-data/**"] } };
        var source = new ListedSource(list, new TargetDataCheck(new DataOptions(), signals, EpiCalendar.Mmwr));
        return source.FetchInto(data.Root, Fetching.From(server, today), log);
    }
}
