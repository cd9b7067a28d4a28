using Flusion.IO.Fetch;
using Flusion.IO.Runs;

namespace Flusion.IO.Tests.Fetch;

public sealed class FluSightSourceTests : IDisposable
{
    private const string Hub = FluSightSource.Hub;
    private const string Pinned = "owner/history/0123abc/old.csv";
    private const string PinnedPath = "nhsn/target-hospital-admissions_2025-07-19.csv";
    private const string Current = Hub + "target-data/target-hospital-admissions.csv";
    private const string Places = Hub + "auxiliary-data/locations.csv";

    private readonly LoopbackServer server = new();
    private readonly TempFolder data = new();

    public FluSightSourceTests()
    {
        server.Serve(Pinned, Release("2025-07-19", "100"));
        server.Serve(Current, Release("2025-09-20", "100"));
        server.Serve(
            $"{Hub}auxiliary-data/target-data-archive/target-hospital-admissions_2025-09-06.csv",
            Release("2025-09-06", "100")
        );
        server.Serve($"{Hub}target-data/target-ed-visits-prop.csv", Release("2025-09-20", "0.01"));
        server.Serve(Places, "location,population\nUS,340000000\n");
        server.Serve($"{Hub}hub-config/validations.yml", "default: {}\n");
        Array.ForEach(["tasks", "admin", "model-metadata-schema"], name =>
            server.Serve($"{Hub}hub-config/{name}.json", "{\"name\": \"hub\"}")
        );
    }

    public void Dispose()
    {
        server.Dispose();
        data.Dispose();
    }

    [Fact]
    public void History_the_archive_and_the_current_files_arrive_under_their_newest_week()
    {
        Assert.Equal(9, Fetch());
        Assert.Equal(["2025-07-19", "2025-09-06", "2025-09-20"], Releases());
        Assert.True(
            File.Exists(data.PathTo("nssp/target-ed-visits-prop_2025-09-20.csv"))
                && File.Exists(data.PathTo("hub-config/tasks.json"))
        );
    }

    [Fact]
    public void Nothing_is_downloaded_twice_and_only_recent_gaps_of_the_archive_are_asked_for_again()
    {
        Fetch();
        server.Log.Clear();

        Assert.Equal(0, Fetch());
        Assert.Equal(0, server.Log.Sum(request => request.Bytes));
        Assert.Equal(
            ["08-16", "08-23", "08-30", "09-13"],
            server.Log.Where(request => request.Status == 404).Select(request => request.Path[^9..^4]).Order()
        );
    }

    [Fact]
    public void Releases_accumulate_even_when_the_hub_revises_one_within_its_week()
    {
        Fetch();
        server.Serve(Current, Release("2025-09-20", "120"));
        Fetch();
        server.Serve(Current, Release("2025-09-27", "130"));
        Fetch();

        Assert.Equal(["2025-07-19", "2025-09-06", "2025-09-20", "2025-09-20_v02", "2025-09-27"], Releases());
        var seen = Surveillance.Sources.ReadUs(data.Root).SnapshotAt(Make.WeeklyRound("2025-09-27"), ["nhsn"]);
        Assert.Equal(120, seen.Signals["nhsn"].Series[UnitedStates.Nation][Make.Date("2025-09-20")]);
    }

    [Fact]
    public void A_cut_off_download_goes_on_where_it_stopped_also_in_a_later_run()
    {
        server.Fail(Pinned, ServerFault.CutOff);
        Assert.Throws<UnavailableException>(() => Fetch(retries: 0));
        Assert.False(File.Exists(data.PathTo(PinnedPath)));

        Assert.Equal(1, Fetch());
        Assert.Equal(
            Release("2025-07-19", "100").Length,
            server.Log.Where(request => request.Path == Pinned).Sum(request => request.Bytes)
        );
    }

    [Theory]
    [InlineData(ServerFault.Busy)]
    [InlineData(ServerFault.Silent)]
    [InlineData(ServerFault.CutOff)]
    [InlineData(ServerFault.CutOffWithoutLength)]
    [InlineData(ServerFault.WebPage)]
    public void A_passing_failure_is_retried(ServerFault fault)
    {
        server.Fail(Pinned, fault);
        server.Fail(Current, fault);

        Assert.Equal(9, Fetch(timeoutSeconds: fault == ServerFault.Silent ? 1 : 30));
        Assert.Equal(
            Release("2025-09-20", "100"),
            File.ReadAllText(data.PathTo("nhsn/target-hospital-admissions_2025-09-20.csv"))
        );
    }

    [Theory]
    [InlineData(ServerFault.Busy, 3, "status 503")]
    [InlineData(ServerFault.Forbidden, 1, "status 403")]
    [InlineData(ServerFault.CutOff, 3, "cut off")]
    [InlineData(ServerFault.CutOffWithoutLength, 3, "middle of a line")]
    [InlineData(ServerFault.WebPage, 3, "no column \"location\"")]
    public void A_lasting_failure_is_reported_after_bounded_retries_and_never_replaces_a_good_file(
        ServerFault fault,
        int attempts,
        string reason
    )
    {
        Fetch();
        server.Log.Clear();
        server.Serve(Places, "location,population\nUS,350000000\n");
        server.Fail(Places, [.. Enumerable.Repeat(fault, 10)]);

        Assert.Contains(reason, Assert.Throws<UnavailableException>(() => Fetch()).Message, StringComparison.Ordinal);
        Assert.Equal(attempts, server.Log.Count(request => request.Path == Places));
        Assert.EndsWith(
            "340000000\n",
            File.ReadAllText(data.PathTo("auxiliary-data/locations.csv")),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void History_with_a_wrong_checksum_is_refused_and_a_damaged_copy_is_mended()
    {
        data.Write(PinnedPath, "damaged");
        server.Serve(Pinned, Release("2025-07-19", "999"));
        Assert.Contains(
            "checksum",
            Assert.Throws<UnavailableException>(() => Fetch()).Message,
            StringComparison.Ordinal
        );

        server.Serve(Pinned, Release("2025-07-19", "100"));
        Fetch();
        Assert.Equal(Release("2025-07-19", "100"), File.ReadAllText(data.PathTo(PinnedPath)));
    }

    [Fact]
    public void A_second_fetch_into_the_same_folder_is_turned_away()
    {
        using var first = new FetchFolder(
            data.Root,
            new FetchOptions { BaseAddress = server.Address },
            SilentLog.Instance,
            default
        );
        Assert.Contains("another run", Assert.Throws<InputException>(() => Fetch()).Message, StringComparison.Ordinal);
    }

    private static string Release(string week, string value) =>
        $"date,location,value\n2025-07-12,US,{value}\n{week},US,{value}\n";

    private IEnumerable<string> Releases() =>
        Directory
            .GetFiles(data.PathTo("nhsn"))
            .Select(path => Path.GetFileNameWithoutExtension(path).Split('_', 2)[1])
            .Order(StringComparer.Ordinal);

    private int Fetch(int retries = 2, int timeoutSeconds = 30)
    {
        var options = new FetchOptions
        {
            BaseAddress = server.Address,
            Retries = retries,
            FirstWait = TimeSpan.Zero,
            Timeout = TimeSpan.FromSeconds(timeoutSeconds),
        };
        using var folder = new FetchFolder(data.Root, options, SilentLog.Instance, default);
        new FluSightSource([
            new PinnedFile(PinnedPath, Pinned, Checksum.OfText(Release("2025-07-19", "100"))),
        ]).FetchInto(folder);
        folder.RequireComplete();
        return folder.Downloaded;
    }
}
