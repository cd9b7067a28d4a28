using Flusion.App.Tests.Work;
using Flusion.Pipeline.Forecasting;
using Microsoft.Playwright;

namespace Flusion.App.Tests.Browser;

/// <summary>What users do, from the first screen on. Each screen on the way is checked for accessibility.</summary>
public class JourneyTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const int Phone = 360;

    [BrowserFact]
    public async Task A_first_forecast_by_keyboard_and_its_downloads()
    {
        await using var app = await RunningApp.Start();
        await using var tab = await chromium.Open(app);
        await tab.AssertAccessible();

        await tab.Page.GetByText("Try the example").PressAsync("Enter");
        await tab.Sees("Is this your table?");
        Assert.Equal(["North", "Centre", "South"], await tab.Page.Locator("figcaption").AllTextContentsAsync());
        await tab.Page.GetByText("Adjust how the table is read").PressAsync("Enter");
        await tab.Page.GetByText("Thresholds").PressAsync("Enter");
        await tab.AssertAccessible();
        await tab.Page.GetByLabel("A limit of your own").FillAsync("300");
        await tab.Page.GetByLabel("Add the total of all series").PressAsync("Space");
        await tab.Page.GetByLabel("How far ahead").FillAsync("2");
        await tab.Page.Keyboard.PressAsync("Enter");
        await tab.SeesInReport("7 December 2024");

        await tab.Page.GetByText("Command", new() { Exact = true }).PressAsync("Enter");
        await tab.Sees("--steps 2 --total --threshold 300");
        await tab.Page.Keyboard.PressAsync("Escape");
        Assert.False(await tab.Page.Locator("#command").IsVisibleAsync());

        await tab.Click("Download");
        await tab.AssertAccessible();
        var lines = (await new StreamReader(await tab.Download("forecast.csv")).ReadToEndAsync()).TrimEnd().Split('\n');
        var sheets = ResultWorkbookTests.Read(await tab.Download("forecast.xlsx"));
        Assert.Equal(1 + (4 * 2), lines.Length);
        Assert.Equal(["forecast", "quantiles", "totals", "chances"], sheets.Keys);
        Assert.Equal(lines.Select(line => line.Split(',')[0]), sheets["forecast"].Select(row => row[0]));
        Assert.Contains(new DateTime(2024, 12, 14), sheets["forecast"][1]);
        Assert.StartsWith("<!doctype html>", await new StreamReader(await tab.Download("report.html")).ReadLineAsync());

        // The report's own buttons must work inside its sandbox.
        await tab.Page.Keyboard.PressAsync("Escape");
        var save = tab.Report.GetByRole(AriaRole.Button, new() { Name = "PNG" }).First;
        Assert.EndsWith(".png", (await tab.Page.RunAndWaitForDownloadAsync(() => save.ClickAsync())).SuggestedFilename);
    }

    [BrowserFact]
    public async Task A_question_is_answered_once_and_next_weeks_export_follows_a_restart()
    {
        await using var app = await RunningApp.Start();
        await using var tab = await chromium.Open(app, width: Phone);

        await tab.Drop(".drop", "cases.csv", SampleTable.Ambiguous());
        await tab.Sees("One question about your table");
        await tab.AssertAccessible();
        await tab.Page.Locator(".choice", new() { HasText = "comma" }).ClickAsync();
        await tab.Sees("27 Jul 2024: 1,2");
        await tab.AssertAccessible();
        await tab.Click("Make the forecast");
        await tab.SeesInReport("27 July 2024");

        await app.Restart();
        await tab.Page.GotoAsync(app.App.Address);
        await tab.Sees("Forecast from data up to 27 Jul 2024");
        await tab.AssertAccessible();
        await tab.Drop(".rows li", "cases.csv", SampleTable.Ambiguous(weeks: 31));

        await tab.SeesInReport("3 August 2024");
        await tab.SeesInReport("Since last week");
        await tab.AssertAccessible();
        Assert.Equal(2, Assert.Single(app.Tables).Exports.Count);
    }

    [BrowserFact]
    public async Task A_refusal_shows_its_row_and_the_corrected_file_can_be_renamed_and_deleted()
    {
        await using var app = await RunningApp.Start();
        await using var tab = await chromium.Open(app);
        var faulty = SampleTable.Rows("Week ending,Cases", 30, week =>
            week == 9 ? "many" : SampleTable.Cases(week).Text()
        );

        await tab.Page.GetByLabel("Choose a file").SetInputFilesAsync(app.Folder.Write("cases.csv", faulty));
        await tab.Sees("cases.csv, line 11");
        Assert.Equal(["11", "2024-03-09", "many"], await tab.Page.Locator("[aria-current] > *").AllTextContentsAsync());
        await tab.AssertAccessible();
        await tab.Drop(".drop", "cases.csv", faulty.Replace("many", "280"));
        await tab.Sees("Is this your table?");
        Assert.Single(Assert.Single(app.Tables).Exports);

        await tab.Click("Name and files");
        await tab.Page.GetByLabel("Name of the table").FillAsync("<b>Flu</b>");
        await tab.Click("Rename");
        await tab.Sees("<b>Flu</b>");
        await tab.Click("Delete this table");
        await tab.AssertAccessible();
        await tab.Click("Delete for good");
        await tab.Sees("Drop your file here");
        Assert.Empty(app.Tables);
    }

    [BrowserFact]
    public async Task Cancelling_stops_the_work_and_keeps_the_options()
    {
        var model = new HeldModel();
        await using var app = await RunningApp.Start(model.Options);
        await using var tab = await chromium.Open(app);
        await tab.Click("Try the example");
        await tab.Page.GetByLabel("How far ahead").FillAsync("7");

        await tab.Click("Make the forecast");
        await model.Started;
        await tab.Sees("Making the forecast…");
        await tab.AssertAccessible();
        await tab.Click("Cancel");

        await model.Stopped;
        Assert.Equal("7", await tab.Page.GetByLabel("How far ahead").InputValueAsync());
        Assert.Null(Assert.Single(app.Tables).Forecast);
    }

    [BrowserFact]
    public async Task It_speaks_the_browsers_language_and_the_switch_also_changes_the_report()
    {
        await using var app = await RunningApp.Start();
        await using var tab = await chromium.Open(app, "es-MX", Phone);
        await tab.Click("Pruebe el ejemplo");
        await tab.Sees("7 dic 2024: 109");
        await tab.AssertAccessible();
        await tab.Click("Hacer el pronóstico");
        await tab.SeesInReport("7 de diciembre de 2024");

        await tab.Page.GetByLabel("Français").ClickAsync();

        await tab.SeesInReport("7 décembre 2024");
        await tab.Click("Commande");
        await tab.Sees("--language fr");
        await tab.AssertAccessible();
    }

    [BrowserFact]
    public async Task A_doubted_value_can_be_trusted()
    {
        await using var app = await RunningApp.Start(new RunOptions { Threads = 1 });
        await using var tab = await chromium.Open(app);
        await tab.Drop(".drop", "cases.csv", SampleTable.Weekly(reported: (week, cases) => week == 29 ? 2 : cases));
        await tab.Click("Make the forecast");

        await tab.Click("1 doubted value");
        await tab.Sees("27 Jul 2024: 2 was reported");
        await tab.AssertAccessible();
        await tab.Page.GetByLabel("North").CheckAsync();
        await tab.Click("Forecast again");

        await tab.Click("Command");
        await tab.Sees("--trust North");
    }
}
