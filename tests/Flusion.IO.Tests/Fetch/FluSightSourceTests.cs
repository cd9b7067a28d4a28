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
    private readonly WarningList log = new();
    private readonly List<PinnedFile> pins = [new(PinnedPath, Pinned, Checksum.OfText(Release("2025-07-19", "100")))];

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
            server
                .Log.Where(request => request.Status == 404 && request.Path.EndsWith(".csv", StringComparison.Ordinal))
                .Select(request => request.Path[^9..^4])
                .Order()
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
        Assert.Null(DayOf("nhsn/target-hospital-admissions_2025-09-20.csv"));
        Assert.Equal("2025-09-24", DayOf("nhsn/target-hospital-admissions_2025-09-20_v02.csv"));
        var seen = Surveillance.Sources.ReadUs(data.Root).SnapshotAt(Make.WeeklyRound("2025-09-27"), ["nhsn"]);
        Assert.Equal(120, seen.Signals["nhsn"].Series[UnitedStates.Nation][Make.Date("2025-09-20")]);
    }

    [Fact]
    public void A_cut_off_download_goes_on_where_it_stopped_also_in_a_later_run()
    {
        server.Fail(Pinned, ServerFault.CutOff);
        Fetch(retries: 0);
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
    [InlineData(ServerFault.WebPage, 3, "a web page came")]
    [InlineData(ServerFault.TooManyRequests, 3, "rate limit")]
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
        Fetch();
        Assert.Contains("checksum", Assert.Single(log.Warnings));

        server.Serve(Pinned, Release("2025-07-19", "100"));
        Fetch();
        Assert.Equal(Release("2025-07-19", "100"), File.ReadAllText(data.PathTo(PinnedPath)));
    }

    [Fact]
    public void This_weeks_files_come_first_and_a_rate_limit_in_the_history_is_a_warning()
    {
        server.RateLimit = 8;

        Assert.Equal(7, Fetch());

        Assert.Equal(["2025-09-20"], Releases());
        Assert.Matches(
            @"a forecast can be made(?s:.*)rate limit is reached \(status 429\)\.\nTry again in 30 minutes, after "
                + "2025-09-24 20:30 UTC.*GITHUB_TOKEN",
            Assert.Single(log.Warnings)
        );
        Assert.InRange(server.Log.Count, 9, 12);

        server.RateLimit = null;
        Assert.Equal(2, Fetch());
    }

    [Fact]
    public void A_rate_limit_on_this_weeks_files_is_an_error_that_says_when_to_try_again()
    {
        server.RateLimit = 0;

        var error = Assert.Throws<UnavailableException>(() => Fetch()).Message;

        Assert.Matches("rate limit(?s:.*)after 2025-09-24 20:30 UTC", error);
        Assert.DoesNotContain("network", error);
        Assert.InRange(server.Log.Count, 1, 4);
    }

    [Theory]
    [InlineData(ServerFault.None)]
    [InlineData(ServerFault.Busy)]
    [InlineData(ServerFault.Forbidden)]
    [InlineData(ServerFault.WebPage)]
    public void History_that_cannot_be_had_never_fails_the_run(ServerFault fault)
    {
        server.Remove(Pinned);
        server.Fail(Pinned, [.. Enumerable.Repeat(fault, 10)]);

        Assert.Equal(8, Fetch());
        Assert.Contains($"{Pinned}: ", Assert.Single(log.Warnings));
    }

    [Fact]
    public void A_limit_on_requests_leaves_history_for_later()
    {
        Assert.Equal(7, Fetch(mostRequests: 0));
        Assert.Equal(8, server.Log.Count);
        Assert.Contains("again to go on", Assert.Single(log.Warnings));
    }

    [Theory]
    [InlineData("date,location,value\n2025-09-27,US,5\n2025-09-27,US,6\n", "line 3")]
    [InlineData("date,location,value\n2025-09-27,US,many\n", "line 2")]
    [InlineData("date,location,value\n", "no rows")]
    [InlineData("", "")]
    public void A_release_that_the_hub_published_broken_is_called_that_and_is_not_retried(string text, string reason)
    {
        server.Serve(Current, text);

        var error = Assert.Throws<UnavailableException>(() => Fetch()).Message;

        Assert.Matches($"the hub published a broken file: .*{reason}(?s:.*)once the hub has corrected it", error);
        Assert.DoesNotMatch("network|drafts", error);
        Assert.Single(server.Log, request => request.Path == Current);
        Assert.False(Directory.Exists(data.PathTo("nhsn")));
    }

    [Fact]
    public void Broken_emergency_visits_do_not_hold_up_the_admissions()
    {
        server.Serve($"{Hub}target-data/target-ed-visits-prop.csv", "date,location,value\n2025-09-20,US,many\n");

        Assert.Equal(8, Fetch());
        Assert.Contains("the hub published a broken file", Assert.Single(log.Warnings));
    }

    [Fact]
    public void A_pinned_release_gets_its_day_and_one_that_was_fetched_before_it_was_pinned_is_kept()
    {
        foreach (var week in new[] { "2025-08-02", "2025-08-09" })
        {
            var text = Release(week, "100");
            var path = $"nhsn/target-hospital-admissions_{week}.csv";
            server.Serve($"owner/hub/{week}.csv", text);
            pins.Add(
                new(path, $"owner/hub/{week}.csv", Checksum.OfText(text)) { Published = Make.Date(week).AddDays(4) }
            );
        }

        var earlier = data.Write("nhsn/target-hospital-admissions_2025-08-09.csv", Release("2025-08-09", "90"));

        Fetch();

        Assert.Equal("2025-08-06", DayOf("nhsn/target-hospital-admissions_2025-08-02.csv"));
        Assert.Null(DayOf("nhsn/target-hospital-admissions_2025-08-09.csv"));
        Assert.Equal(Release("2025-08-09", "90"), File.ReadAllText(earlier));
    }

    [Fact]
    public void A_folder_of_version_0_1_keeps_its_files_and_its_further_versions_get_their_day()
    {
        const string Second = "nhsn/target-hospital-admissions_2025-09-20_v02.csv";
        var text = Release("2025-09-20", "100");
        data.Write("nhsn/target-hospital-admissions_2025-09-20.csv", Release("2025-09-20", "80"));
        File.SetLastWriteTimeUtc(data.Write(Second, text), new DateTime(2025, 9, 22, 12, 0, 0, DateTimeKind.Utc));
        var sum = Checksum.OfText(text);
        data.Write(
            ".fetch/ledger.json",
            $$"""
            {"format_version": 1, "addresses": {
              "{{Current}}": {"path": "{{Second}}", "sha256": "{{sum}}", "e_tag": "\"{{sum.ToUpperInvariant()}}\""},
              "{{Hub}}hub-config/gone.json": null
            } }
            """
        );

        Fetch();

        Assert.Equal(304, server.Log.Single(request => request.Path == Current).Status);
        Assert.Equal("2025-09-22", DayOf(Second));
        Assert.Equal(["2025-07-19", "2025-09-06", "2025-09-20", "2025-09-20_v02"], Releases());
    }

    [Fact]
    public void The_built_in_list_has_every_release_of_2025_26_with_a_day_after_its_week()
    {
        var dated = PinnedFile.Listed("pinned-us.tsv").Where(file => file.Published is not null).ToList();

        Assert.Equal([35, 34], dated.CountBy(file => file.Path[..4]).Select(signal => signal.Value));
        Assert.All(dated, file =>
            Assert.InRange(file.Published.Value.DayNumber - Make.Date(file.Path[^14..^4]).DayNumber, 4, 11)
        );
    }

    [Fact]
    public void A_clone_of_another_hub_is_not_fetched_over()
    {
        data.Write("hub-config/admin.json", """{"repository": {"owner": "lab", "name": "measles-hub"}}""");

        Assert.Contains("holds the hub measles-hub", Assert.Throws<InputException>(() => Fetch()).Message);
        Assert.Empty(server.Log);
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

    private string DayOf(string file) =>
        PublicationDays.In(data.Root).Of(file, Checksum.OfFile(data.PathTo(file)))?.Iso();

    private int Fetch(int retries = 2, int timeoutSeconds = 30, int? mostRequests = null)
    {
        var options = Fetching.From(server, "2025-09-24") with
        {
            Retries = retries,
            Timeout = TimeSpan.FromSeconds(timeoutSeconds),
            MostRequests = mostRequests,
        };
        return new FluSightSource(pins).FetchInto(data.Root, options, log);
    }
}
