using Microsoft.Playwright;

namespace Flusion.Reports.Tests.Browser;

[Collection(nameof(Chromium))]
public class ExplorerTests(Chromium chromium)
{
    private const string Explorer = "forecasts-round-by-round";
    private const string Newest = "2024-01-06";

    [BrowserFact]
    public async Task It_opens_on_the_best_models_newest_forecast_with_the_50_and_95_percent_intervals()
    {
        var report = await chromium.OpenSampleHub();

        Assert.Equal(
            [95, 50],
            (await report.Traces(Explorer)).Where(trace => trace.Role == "band").Select(trace => trace.Width)
        );
        Assert.Equal(
            [Newest, "2024-01-13", "2024-01-20", "2024-01-27"],
            (await report.Trace(Explorer, "median")).Dates
        );
        await AssertDrawnAsInFile(report, SampleHub.Best, Newest, "US", (50, "0.25", "0.75"), (95, "0.025", "0.975"));
    }

    [BrowserFact]
    public async Task Another_place_model_and_interval_are_drawn_with_the_numbers_of_the_file()
    {
        var report = await chromium.OpenSampleHub();

        await report.Choose(Explorer, "Place", "Texas");
        await report.Tick(Explorer, SampleHub.Markup);
        await report.Tick(Explorer, SampleHub.Best, ticked: false);
        await report.Tick(Explorer, "90%");
        await report.Tick(Explorer, "50%", ticked: false);

        Assert.Equal(
            [95, 90, null],
            (await report.Traces(Explorer)).Where(trace => trace.Model is not null).Select(trace => trace.Width)
        );
        await AssertDrawnAsInFile(report, SampleHub.Markup, Newest, "48", (90, "0.05", "0.95"), (95, "0.025", "0.975"));
    }

    [BrowserFact]
    public async Task Dragging_the_marker_to_a_week_shows_the_round_that_saw_data_up_to_it()
    {
        var report = await chromium.OpenSampleHub();
        var known = await report.Trace(Explorer, "known");
        await report.Card(Explorer).GetByRole(AriaRole.Slider).Locator("span").HoverAsync();
        var point = await report
            .Card(Explorer)
            .Locator("path.point[style*='fill: rgb(28, 39, 51)']:not(.legend *)")
            .Nth(Array.IndexOf(known.Dates, "2023-12-09"))
            .BoundingBoxAsync();

        await report.Page.Mouse.DownAsync();
        await report.Page.Mouse.MoveAsync(point.X + (point.Width / 2), point.Y, new() { Steps = 3 });
        await report.Page.Mouse.UpAsync();
        await report.Page.Mouse.MoveAsync(point.X - 200, point.Y);
        await report.Settle();

        Assert.Equal("2023-12-16", await report.Chosen(Explorer, "Round"));
        await AssertDrawnAsInFile(report, SampleHub.Best, "2023-12-16", "US", (50, "0.25", "0.75"));
    }

    [BrowserFact]
    public async Task The_keys_move_through_the_rounds_of_a_season_and_stop_at_its_ends()
    {
        var report = await chromium.OpenSampleHub();
        await report.Card(Explorer).GetByRole(AriaRole.Slider).FocusAsync();

        var visited = new List<string>();
        foreach (var key in new[] { "ArrowRight", "ArrowLeft", "Home", "ArrowLeft", "ArrowRight" })
        {
            await report.Press(key);
            visited.Add(await report.Chosen(Explorer, "Round"));
        }

        Assert.Equal([Newest, "2023-12-30", "2023-12-02", "2023-12-02", "2023-12-09"], visited);
        await AssertDrawnAsInFile(report, SampleHub.Best, "2023-12-09", "US");
    }

    [BrowserFact]
    public async Task Data_known_then_revised_later_and_added_later_are_told_apart()
    {
        var report = await chromium.OpenSampleHub();
        var cutoff = Make.Date("2023-12-09");

        await report.GoTo("place=06&round=2023-12-16");

        var (known, revised, added) = (
            await report.Trace(Explorer, "known"),
            await report.Trace(Explorer, "revised"),
            await report.Trace(Explorer, "added")
        );
        Assert.Equal((cutoff.Iso(), SampleHub.FirstPublished("06", cutoff)), (known.Dates[^1], known.Ys[^1]));
        Assert.Equal((cutoff.Iso(), SampleHub.Final("06", cutoff)), (Assert.Single(revised.Dates), revised.Ys[0]));
        Assert.Equal(("2023-12-16", SampleHub.Final("06", cutoff.AddDays(7))), (added.Dates[0], added.Ys[0]));
    }

    [BrowserFact]
    public async Task The_address_keeps_the_selection_through_a_reload()
    {
        var report = await chromium.OpenSampleHub();
        await report.Choose(Explorer, "Season", "2022/23");
        await report.Choose(Explorer, "Place", "California");
        await report.Tick(Explorer, SampleHub.Formula);
        await report.Tick(Explorer, "80%");

        await report.Page.WaitForURLAsync(address => address.Contains("interval=80", StringComparison.Ordinal));
        await report.Page.ReloadAsync();
        await report.Settle();

        await AssertDrawnAsInFile(report, SampleHub.Formula, "2023-01-07", "06", (80, "0.1", "0.9"));
    }

    [BrowserFact]
    public async Task An_address_with_unknown_choices_shows_the_usual_ones()
    {
        var report = await chromium.OpenSampleHub();

        await report.GoTo("place=Atlantis&model=nobody&round=1999-01-01&interval=7&target=%ZZ&season=__proto__");

        await AssertDrawnAsInFile(report, SampleHub.Best, Newest, "US", (95, "0.025", "0.975"));
    }

    [BrowserFact]
    public async Task Probabilities_and_seasonal_quantities_can_be_explored_too()
    {
        var report = await chromium.OpenSampleHub();

        await report.GoTo("target=change&place=06&horizon=2");
        string[] rising = ["large_decrease", "decrease", "stable", "increase", "large_increase"];
        Assert.Equal(
            rising.Select(change => SampleHub.InFile(SampleHub.Best, Newest, "06", change, "change")[2]),
            (await report.Trace(Explorer, "probability")).Ys
        );

        await report.Choose(Explorer, "Target", "peak size");
        var medians = await report.Trace(Explorer, "median");
        Assert.Equal(6, medians.Dates.Length);
        Assert.Equal(
            medians.Dates.Select(round => SampleHub.InFile(SampleHub.Best, round, "06", "0.5", "peak size").Single()),
            medians.Ys
        );
    }

    [BrowserFact(needsReferenceData: true)]
    public async Task The_Italian_hub_is_drawn_in_ISO_weeks_with_the_release_of_each_round()
    {
        var hub = ReferenceData.PathTo("influcast");
        var report = await chromium.Open("influcast", path =>
            Chromium.Flusion(
                "report",
                hub,
                "--truth",
                hub,
                "--models",
                "Influcast-Ensemble",
                "--locations",
                "IT,Lazio",
                "--to",
                "2023_51",
                "--out",
                path
            )
        );
        double[] Column(string path, string name, Func<Dictionary<string, string>, bool> keep) =>
            [
                .. OpenReport
                    .ParseCsv(File.ReadAllText(Path.Combine(hub, path)))
                    .Where(keep)
                    .Select(row => double.Parse(row[name], System.Globalization.CultureInfo.InvariantCulture)),
            ];

        await report.GoTo("round=2023-12-17");

        var (median, known) = (await report.Trace(Explorer, "median"), await report.Trace(Explorer, "known"));
        Assert.Equal(["2023-12-24", "2023-12-31", "2024-01-07", "2024-01-14"], median.Dates);
        Assert.Equal(
            Column("previsioni/Influcast-Ensemble/2023_50.csv", "valore", row =>
                row["luogo"] == "IT" && row["id_valore"] == "0.5"
            ),
            median.Ys,
            (expected, drawn) => Math.Abs((drawn / expected) - 1) < 1e-5
        );
        Assert.Equal(
            Column("sorveglianza/ILI/2023-2024/italia-2023_50-ILI.csv", "incidenza", _ => true),
            known.Ys.Where(value => !double.IsNaN(value))
        );
        Assert.Equal(["ILI cases per 1,000 patients"], await report.Texts(Explorer, ".ytitle"));
    }

    private static async Task AssertDrawnAsInFile(
        OpenReport report,
        string model,
        string round,
        string place,
        params (int Width, string Lower, string Upper)[] bands
    )
    {
        Assert.Equal(
            SampleHub.InFile(model, round, place, "0.5"),
            (await report.Trace(Explorer, "median", trace => trace.Model == model)).Ys
        );
        foreach (var (width, lower, upper) in bands)
        {
            double[] outline =
            [
                .. SampleHub.InFile(model, round, place, lower),
                .. SampleHub.InFile(model, round, place, upper).Reverse(),
            ];
            Assert.Equal(
                outline,
                (await report.Trace(Explorer, "band", trace => trace.Model == model && trace.Width == width)).Ys
            );
        }
    }
}
