using System.IO.Pipelines;
using Flusion.Cli;

namespace Flusion.App.Tests;

public class AppCommandTests
{
    [Fact]
    public async Task It_prints_its_address_first_opens_the_table_and_ends_when_closed_from_the_page()
    {
        using var folder = new TempFolder();
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        var table = folder.Write("measles.csv", SampleTable.Weekly());
        var pipe = new Pipe();
        string[] arguments = ["app", table, "--no-browser", "--home", folder.PathTo("home")];

        var running = Task.Run(() =>
        {
            using var output = new StreamWriter(pipe.Writer.AsStream());
            return FlusionApp.Run(arguments, output, TextWriter.Null, isTerminal: false, CancellationToken.None);
        });
        var address = new Uri(await new StreamReader(pipe.Reader.AsStream()).ReadLineAsync());

        Assert.Matches(@"^http://127\.0\.0\.1:\d+/.*\?token=[0-9a-f]{32}$", address.ToString());
        Assert.Contains("<h1>measles</h1>", await client.GetStringAsync(address));
        (await client.PostAsync(new Uri(address, $"/quit{address.Query}"), null)).EnsureSuccessStatusCode();
        Assert.Equal(0, await running);
    }

    [Fact]
    public async Task A_busy_port_gets_a_clear_message()
    {
        await using var other = await RunningApp.Start();
        var port = other.Address.Port.Text();

        var (exitCode, said) = Run("app", "--no-browser", "--home", other.Home, "--port", port);

        Assert.Equal(2, exitCode);
        Assert.Contains($"Port {port} is in use by another program", said);
        Assert.Contains("Give another --port", said);
    }

    [Theory]
    [InlineData("no such file", "missing.csv")]
    [InlineData("at most 65535", "--port", "65536")]
    [InlineData("'xx' not recognized", "--language", "xx")]
    public void Bad_arguments_are_refused_before_it_listens(string explanation, params string[] arguments)
    {
        using var home = new TempFolder();

        var (exitCode, said) = Run(["app", "--no-browser", "--home", home.Root, .. arguments]);

        Assert.Equal(2, exitCode);
        Assert.Contains(explanation, said);
    }

    [Fact]
    public void A_table_alone_is_forecast_and_a_mistyped_command_is_not_taken_for_one()
    {
        using var folder = new TempFolder();
        var table = folder.Write("cases.csv", SampleTable.Weekly());

        var (exitCode, _) = Run(table, "--model", "baseline_flat", "--no-report", "--out", folder.PathTo("out"));

        Assert.Equal(0, exitCode);
        Assert.True(File.Exists(folder.PathTo("out/forecast.csv")));
        Assert.Contains("no such file", Run(folder.PathTo("missing.xlsx")).Said);
        Assert.Contains("Unrecognized command", Run("forcast").Said);
    }

    private static (int ExitCode, string Said) Run(params string[] arguments)
    {
        using var said = new StringWriter();
        return (FlusionApp.Run(arguments, said, said, isTerminal: false, CancellationToken.None), said.ToString());
    }
}
