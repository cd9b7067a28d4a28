using System.CommandLine.Parsing;
using System.Net;
using System.Text.RegularExpressions;
using Flusion.App.Pages;
using Flusion.Cli;
using Flusion.Pipeline.Forecasting;

namespace Flusion.App.Tests.Work;

public class TableWorkTests
{
    [Fact]
    public async Task The_command_on_the_page_gives_the_same_bytes_for_one_export_and_for_two()
    {
        await using var app = await RunningApp.Start(new RunOptions { Threads = 1 });
        var table = (await app.Upload("cases.csv", SampleTable.Weekly(north: "Far North"))).Path;
        string[] asked = ["steps=3", "total=on", "threshold=250", "samples=5", "trust=Far North"];

        var first = await app.Finished(
            app.Post($"{table}/forecast", [.. asked, .. asked.Select(field => $"shown={field.Split('=')[0]}")])
        );
        await AssertSameAsCommand(app, first, "first");
        var next = SampleTable.Weekly(31, north: "Far North", (week, cases) => week == 29 ? cases + 20 : cases);
        var second = await app.Finished(app.Upload("cases 2024-08-07.csv", next, $"{table}/exports"));
        await AssertSameAsCommand(app, second, "second");

        Assert.Equal(new DateOnly(2024, 8, 3), app.Tables[0].Forecast.Newest);
    }

    [Fact]
    public void Every_control_is_an_option_of_the_command()
    {
        var command = FlusionApp.CreateRoot().Subcommands.Single(each => each.Name == "forecast");

        Assert.Subset(
            command.Options.Select(option => option.Name).ToHashSet(),
            SettingLabels.Names.Select(name => new Setting(name).AsFlag()).ToHashSet()
        );
    }

    [Fact]
    public async Task A_forecast_says_when_its_table_has_changed_since()
    {
        await using var app = await RunningApp.Start();
        var table = (await app.Upload("cases.csv", SampleTable.Weekly())).Path;
        var fresh = await app.Finished(app.Post($"{table}/forecast"));

        await app.Post(table, "choice=value=North");
        var stale = await app.Get($"{table}/forecast");

        Assert.DoesNotContain("have changed since", fresh.Text);
        Assert.Contains("have changed since", stale.Text);
        Assert.DoesNotContain("flusion forecast", stale.Text);
    }

    private static async Task AssertSameAsCommand(RunningApp app, Reply page, string name)
    {
        var command = WebUtility.HtmlDecode(Regex.Match(page.Html, "<pre id=\"command\">flusion (.*)</pre>").Groups[1].Value);
        var folder = app.Folder.PathTo(name);
        string[] arguments = [.. CommandLineParser.SplitCommandLine(command), "--no-report", "--out", folder];
        using var said = new StringWriter();

        Assert.True(FlusionApp.Run(arguments, said, said, isTerminal: false, CancellationToken.None) == 0, said.ToString());

        foreach (var file in (string[])["forecast.csv", "quantiles.csv", "totals.csv", "chances.csv", "samples.csv"])
        {
            var download = app.To(page.Path.Replace("/forecast", $"/download/{file}"));
            Assert.Equal(File.ReadAllBytes(Path.Combine(folder, file)), await app.Client.GetByteArrayAsync(download));
        }
    }
}
