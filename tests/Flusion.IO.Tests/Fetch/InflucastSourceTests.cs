using Flusion.IO.Fetch;
using Flusion.IO.Runs;
using Flusion.IO.Tests.Surveillance;

namespace Flusion.IO.Tests.Fetch;

public sealed class InflucastSourceTests : IDisposable
{
    private const string Ili = InflucastSource.Hub + "sorveglianza/ILI/2024-2025/";
    private const string Ari = InflucastSource.Hub + "sorveglianza/ARI/2025-2026/";
    private const string Flu = InflucastSource.Hub + "sorveglianza/ARI+_FLU/2025-2026/";
    private const string Header = "anno,settimana,incidenza\n";

    private readonly LoopbackServer server = new();
    private readonly TempFolder data = new();
    private readonly WarningList log = new();
    private readonly List<PinnedFile> pins = [];

    public InflucastSourceTests()
    {
        server.Serve($"{Ili}latest/italia-latest-ILI.csv", $"{Header}2024,45,3\n2024,46,5\n");
        server.Serve($"{Ili}italia-2024_46-ILI.csv", $"{Header}2024,45,3\n2024,46,5\n");
        server.Serve($"{Ili}valle_d_aosta-2024_46-ILI.csv", Header);
        server.Serve($"{Ili}pa_trento-2024_46-ILI.csv", $"{Header}2024,46,4.5\n");
    }

    public void Dispose()
    {
        server.Dispose();
        data.Dispose();
    }

    [Theory]
    [InlineData("2024-11-22")]
    [InlineData("2027-01-08")]
    public void The_newest_season_is_found_through_the_nations_running_copy(string today)
    {
        Assert.Equal(4, Fetch(today));

        Assert.Equal(
            "13 2024-11-17 4.5 | IT 2024-11-10 3 | IT 2024-11-17 5",
            Sources.ReadItaly(data.Root).Listing("ili")
        );
        Assert.Single(server.Log, request => request.Path.Contains("2024_45", StringComparison.Ordinal));
        Assert.Empty(log.Warnings);
    }

    [Fact]
    public void All_three_signals_of_this_week_take_27_requests_and_come_before_any_history()
    {
        ServeAri();
        server.RateLimit = 27;

        Fetch("2025-11-14");

        Assert.All(
            [
                "ARI/2025-2026/veneto-2025_45-ARI.csv",
                "ARI+_FLU/2025-2026/italia-2025_45-ARI+_FLU_A.csv",
                "ARI+_FLU/2025-2026/italia-2025_45-ARI+_FLU_B.csv",
            ],
            path => Assert.True(File.Exists(data.PathTo($"sorveglianza/{path}")), path)
        );
        Assert.Contains("rate limit", Assert.Single(log.Warnings));
    }

    [Fact]
    public void Whole_seasons_come_before_weekly_releases()
    {
        ServeAri();
        foreach (var name in new[] { "lazio-2024_16", "lazio-2024_17", "latest/lazio-latest", "italia-2024_17" })
        {
            var path = $"sorveglianza/ILI/2023-2024/{name}-ILI.csv";
            server.Serve($"pinned/{path}", Header);
            pins.Add(new(path, $"pinned/{path}", Checksum.OfText(Header)));
        }

        Fetch("2025-11-14");

        var served = server.Log.Where(request => request.Status == 200).Select(request => request.Path).ToList();
        string[] expected = ["italia-2024_17", "pa_trento-2024_46", "lazio-2024_17", "italia-2025_44", "lazio-2024_16"];
        var positions = expected.Select(name => served.FindIndex(path => path.Contains(name))).ToList();
        Assert.DoesNotContain(-1, positions);
        Assert.Equal(positions.Order(), positions);
    }

    [Fact]
    public void A_broken_running_copy_is_an_error_and_no_reason_to_fall_back_on_last_season()
    {
        server.Serve($"{Ari}latest/italia-latest-ARI.csv", $"{Header}2025,45,3\n2025,45,4\n");

        var error = Assert.Throws<UnavailableException>(() => Fetch("2025-11-14"));

        Assert.Contains("the hub published a broken file", error.Message);
    }

    private void ServeAri()
    {
        const string Weeks = $"{Header}2025,44,7\n2025,45,8\n";
        foreach (var (folder, name) in new[] { (Ari, "ARI"), (Flu, "ARI+_FLU_A"), (Flu, "ARI+_FLU_B") })
        {
            server.Serve($"{folder}latest/italia-latest-{name}.csv", Weeks);
            server.Serve($"{folder}italia-2025_45-{name}.csv", Weeks);
        }

        server.Serve($"{Ari}italia-2025_44-ARI.csv", $"{Header}2025,44,7\n");
        server.Serve($"{Ari}veneto-2025_45-ARI.csv", Weeks);
    }

    private int Fetch(string today) =>
        new InflucastSource(pins).FetchInto(data.Root, Fetching.From(server, today), log);
}
