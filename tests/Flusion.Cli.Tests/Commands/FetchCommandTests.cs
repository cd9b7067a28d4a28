using Flusion.IO.Fetch;

namespace Flusion.Cli.Tests.Commands;

public class FetchCommandTests
{
    [ReferenceFact]
    public void A_mirror_of_the_pinned_addresses_gives_the_reference_folder()
    {
        using var server = new LoopbackServer();
        using var data = new TempFolder();
        static byte[] Reference(string path) => File.ReadAllBytes(ReferenceData.PathTo($"us/{path}"));
        var manifest = Tool.ParseCsv(File.ReadAllText(ReferenceData.PathTo("us/manifest.csv")));
        manifest.ForEach(row => server.Serve(new Uri(row["url"]).AbsolutePath[1..], Reference(row["path"])));
        server.Serve(
            $"{FluSightSource.Hub}target-data/target-hospital-admissions.csv",
            Reference("nhsn/target-hospital-admissions_2025-07-19.csv")
        );
        server.Serve(
            $"{FluSightSource.Hub}target-data/target-ed-visits-prop.csv",
            Reference("nssp/target-ed-visits-prop_2025-08-30.csv")
        );
        string[] current =
        [
            "auxiliary-data/locations.csv",
            "hub-config/tasks.json",
            "hub-config/admin.json",
            "hub-config/model-metadata-schema.json",
            "hub-config/validations.yml",
        ];
        Array.ForEach(current, path => server.Serve(FluSightSource.Hub + path, Reference(path)));

        var run = Tool.Succeed("fetch", "--data", data.Root, "--base-url", server.Address.ToString());

        Assert.All(manifest.Select(row => row["path"]).Concat(current), path =>
            Assert.True(Reference(path).AsSpan().SequenceEqual(File.ReadAllBytes(data.PathTo(path))), path)
        );
        Assert.Matches(
            "Downloaded 79 files(?s:.*)nhsn +65 +53 +2022-02-05 +2025-07-19(?s:.*)newer FluView download",
            run.Out
        );
        Assert.Contains("warning: The history lacks 69 files.", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_server_without_the_files_ends_the_run_early_with_exit_code_3()
    {
        using var server = new LoopbackServer();
        using var data = new TempFolder();

        var run = Tool.Run("fetch", "--data", data.Root, "--base-url", server.Address.ToString());

        Assert.Equal(3, run.ExitCode);
        Assert.Contains("status 404", run.Error, StringComparison.Ordinal);
        Assert.InRange(server.Log.Count, 5, 12);
    }

    [Fact]
    public void A_base_address_must_be_a_web_address()
    {
        using var data = new TempFolder();
        Assert.Equal(2, Tool.Run("fetch", "--data", data.Root, "--base-url", "not an address").ExitCode);
    }
}
