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

    [Fact]
    public async Task A_decision_of_the_reader_can_be_changed_and_changed_back()
    {
        await using var app = await RunningApp.Start();
        var totals = SampleTable.Rows("Week ending,Cumulative cases", 30, week =>
            Enumerable.Range(0, week + 1).Sum(SampleTable.Cases).Text()
        );
        var differenced = await app.Finished(app.Upload("cases.csv", totals));

        var changed = await app.Finished(app.Post(differenced.Path, "choice=values=new"));
        var back = await app.Finished(app.Post(differenced.Path, "choice=values=cumulative"));

        var newest = $"27 Jul 2024: {SampleTable.Cases(29)}<";
        Assert.Contains("name=\"choice\" value=\"values=new\"", differenced.Html);
        Assert.Contains("name=\"choice\" value=\"values=cumulative\"", changed.Html);
        Assert.Equal(
            [true, false, true],
            new[] { differenced, changed, back }.Select(page => page.Html.Contains(newest))
        );
    }

    [Fact]
    public async Task A_corrected_export_of_the_same_week_asks_which_one_counts()
    {
        await using var app = await RunningApp.Start();
        var table = (await app.Upload("cases.csv", SampleTable.Weekly())).Path;
        var corrected = SampleTable.Weekly(reported: (week, cases) => week == 29 ? 177 : cases);

        var question = await app.Finished(app.Upload("cases.csv", corrected, $"{table}/exports"));
        var firstAnswer = Regex.Match(question.Html, "name=\"file\" value=\"(.*?)\"").Groups[1].Value;
        var reading = await app.Finished(app.Post($"{table}/remove", $"file={firstAnswer}"));

        Assert.Contains("cases.csv and cases (2).csv are from the same day", question.Text);
        Assert.Contains("27 Jul 2024: 177<", reading.Html);
    }

    [Fact]
    public async Task A_question_that_only_a_later_export_raises_is_answered_as_the_table_was_read_before()
    {
        await using var app = await RunningApp.Start();
        var one = SampleTable.Rows("Week ending,Cases", 30, week => SampleTable.Cases(week).Text());
        var two = SampleTable.Rows("Week ending,Cases,Deaths,Region", 31, week =>
            $"{SampleTable.Cases(week)},{week % 4},East"
        );
        var table = (await app.Upload("cases.csv", one)).Path;
        await app.Finished(app.Post($"{table}/forecast"));

        var alone = await app.Finished(app.Upload("other.csv", two));
        await app.Finished(app.Upload("cases.csv", two, $"{table}/exports"));

        Assert.Contains("One question", alone.Text);
        var forecast = app.Tables[0].Forecast;
        Assert.Equal(new DateOnly(2024, 8, 3), forecast.Newest);
        Assert.Contains(new Setting("value", "Cases"), forecast.Settings);
    }

    private static async Task AssertSameAsCommand(RunningApp app, Reply page, string name)
    {
        var command = WebUtility.HtmlDecode(
            Regex.Match(page.Html, "<pre id=\"command\">flusion (.*)</pre>").Groups[1].Value
        );
        var folder = app.Folder.PathTo(name);
        string[] arguments = [.. CommandLineParser.SplitCommandLine(command), "--no-report", "--out", folder];
        using var said = new StringWriter();

        Assert.True(
            FlusionApp.Run(arguments, said, said, isTerminal: false, CancellationToken.None) == 0,
            said.ToString()
        );

        foreach (var file in (string[])["forecast.csv", "quantiles.csv", "totals.csv", "chances.csv", "samples.csv"])
        {
            var download = app.To(page.Path.Replace("/forecast", $"/download/{file}"));
            Assert.Equal(File.ReadAllBytes(Path.Combine(folder, file)), await app.Client.GetByteArrayAsync(download));
        }
    }
}
