using Flusion.IO.Fetch;
using Flusion.IO.Tests.Surveillance;

namespace Flusion.IO.Tests.Fetch;

public class InflucastSourceTests
{
    [Fact]
    public void A_season_is_found_through_the_nations_running_copy_and_fetched_release_by_release()
    {
        const string Folder = InflucastSource.Hub + "sorveglianza/ILI/2030-2031/";
        const string Header = "anno,settimana,incidenza\n";
        using var server = new LoopbackServer();
        using var data = new TempFolder();
        server.Serve($"{Folder}latest/italia-latest-ILI.csv", $"{Header}2030,45,3\n2030,46,5\n");
        server.Serve($"{Folder}italia-2030_46-ILI.csv", $"{Header}2030,45,3\n2030,46,5\n");
        server.Serve($"{Folder}valle_d_aosta-2030_46-ILI.csv", Header);
        server.Serve($"{Folder}pa_trento-2030_46-ILI.csv", $"{Header}2030,46,4.5\n");

        using var folder = new FetchFolder(
            data.Root,
            new FetchOptions { BaseAddress = server.Address },
            SilentLog.Instance,
            default
        );
        new InflucastSource([], new Season(2030)).FetchInto(folder);
        folder.RequireComplete();

        Assert.Equal(
            "13 2030-11-17 4.5 | IT 2030-11-10 3 | IT 2030-11-17 5",
            Sources.ReadItaly(data.Root).Listing("ili")
        );
        Assert.Equal(4, folder.Downloaded);
        Assert.Single(server.Log, request => request.Path.Contains("2030_45", StringComparison.Ordinal));
    }
}
