namespace Flusion.Reports.Tests.Browser;

[Collection(nameof(Chromium))]
public class ThisWeekTests(Chromium chromium)
{
    private const string Newest = "2024-01-06";
    private static readonly DateOnly Cutoff = Make.Date("2023-12-30");

    [BrowserFact]
    public async Task Every_place_has_a_fan_with_the_data_known_then_and_the_same_weeks_a_year_before()
    {
        var report = await chromium.OpenSampleHub();

        var traces = (await report.Traces("every-place")).ToLookup(trace => trace.Role);

        Assert.Equal(["US", SampleHub.OddPlace, "06", "48"], traces["median"].Select(trace => trace.Place));
        Assert.All(traces["median"], trace =>
            Assert.Equal(SampleHub.InFile(SampleHub.Best, Newest, trace.Place, "0.5"), trace.Ys)
        );
        Assert.All(traces["known"], trace => Assert.Equal(SampleHub.FirstPublished(trace.Place, Cutoff), trace.Ys[^1]));
        Assert.All(traces["past"].GroupBy(trace => trace.Place).Select(years => years.Last()), trace =>
            Assert.Equal(
                SampleHub.Final(trace.Place, Cutoff.AddDays(-364)),
                trace.Ys[Array.IndexOf(trace.Dates, Cutoff.Iso())]
            )
        );
    }

    [BrowserFact]
    public async Task A_bar_gives_the_change_from_the_newest_value_and_a_click_shows_its_place()
    {
        var report = await chromium.OpenSampleHub();
        await report.Choose("expected-change", "Week ending", "20 Jan (3 weeks ahead)");
        var medians = SampleHub.InFile(SampleHub.Best, Newest, "48", "0.5");
        var change = 100 * ((medians[2] / SampleHub.FirstPublished("48", Cutoff)) - 1);
        var texas = (await report.Texts("expected-change", ".ytick text")).ToList().IndexOf("Texas");
        var bar = report.Card("expected-change").Locator(".bars .point").Nth(texas);

        await bar.HoverAsync(new() { Force = true });
        await report.Page.Locator(".hovertext").WaitForAsync();
        await bar.ClickAsync(new() { Force = true });
        await report.Settle();

        var text = (await report.Texts("expected-change", ".textpoint"))[texas];
        Assert.StartsWith($"{change.Text("+0;−0")}%", text, StringComparison.Ordinal);
        Assert.Equal(medians, (await report.Trace("forecast-for-one-place", "median")).Ys);
    }

    [BrowserFact]
    public async Task Models_stand_side_by_side_with_their_own_numbers()
    {
        var report = await chromium.OpenSampleHub();

        var medians = (await report.Traces("models-side-by-side")).Where(trace => trace.Role == "median").ToList();

        Assert.Equal(
            [SampleHub.Best, SampleHub.Markup, SampleHub.Formula, SampleHub.Baseline],
            medians.Select(trace => trace.Model)
        );
        Assert.All(medians, trace => Assert.Equal(SampleHub.InFile(trace.Model, Newest, "US", "0.5"), trace.Ys));
    }

    [BrowserFact]
    public async Task Probabilities_are_stacked_from_the_lowest_category_and_belong_to_their_places()
    {
        var report = await chromium.OpenSampleHub();
        var texas = (await report.Texts("probabilities", ".ytick text")).ToList().IndexOf("Texas");

        var bars = await report.Traces("probabilities");

        Assert.Equal(
            ["large_decrease", "decrease", "stable", "increase", "large_increase"],
            bars.Select(bar => bar.Category)
        );
        Assert.All(bars, bar =>
            Assert.Equal(SampleHub.InFile(SampleHub.Best, Newest, "48", bar.Category, "change")[1], bar.Xs[texas])
        );
    }

    [BrowserFact]
    public async Task The_peaks_size_and_week_are_those_of_the_file()
    {
        var report = await chromium.OpenSampleHub();
        var texas = (await report.Texts("size-of-the-season", ".ytick text")).ToList().IndexOf("Texas");

        var likeliest = (await report.DownloadCsv("timing-of-the-season")).Single(row =>
            row["location"] == "48" && row["probability"] == "0.55"
        );

        Assert.Equal("2024-01-20", likeliest["category"]);
        Assert.Equal(
            SampleHub.InFile(SampleHub.Best, Newest, "48", "0.5", "peak size").Single(),
            (await report.Trace("size-of-the-season", "median")).Xs[texas]
        );
    }
}
