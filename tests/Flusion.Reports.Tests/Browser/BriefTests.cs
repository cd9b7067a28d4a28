using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace Flusion.Reports.Tests.Browser;

/// <summary>The views of a forecast's page, on a desktop, on paper and on a phone.</summary>
[Collection(nameof(Chromium))]
public partial class BriefTests(Chromium chromium)
{
    private const string One = "forecast-for-one-series";
    private const string Table = "table-of-forecasts";
    private const string Track = "earlier-forecasts-against-what-happened";

    [BrowserFact]
    public async Task A_tables_page_has_no_word_of_hubs_and_shows_names_as_typed()
    {
        var report = await OpenCounties();

        var text = await report.Page.EvaluateAsync<string>(
            """
            () => [...document.querySelectorAll("header, nav, main, footer")].map((part) => part.textContent)
              .concat([...document.querySelectorAll("[title]")].map((part) => part.title))
              .concat([...document.querySelectorAll(".js-plotly-plot")]
                .flatMap((plot) => plot.data)
                .flatMap((trace) => trace.hovertext ?? []))
              .join(" ")
            """
        );

        Assert.DoesNotMatch(WordOfHubs(), text);
        Assert.Contains(SampleTable.Markup, await report.Texts(Table, "tbody th"));
        Assert.Equal(0, await report.Page.Locator("b").CountAsync());
        Assert.DoesNotMatch(WordOfHubs(), string.Join(' ', (await report.DownloadCsv(One))[0].Keys));
    }

    [BrowserFact]
    public async Task The_ranking_agrees_with_the_table_and_a_doubtful_dip_is_no_rise_in_either()
    {
        var report = await OpenCounties();

        var names = await report.Texts("expected-change", ".ytick text");
        var texts = await report.Texts("expected-change", ".textpoint");

        Assert.Equal(("Ash", "Birch", "Cedar (?)"), (names[0], names[^2], names[^1]));
        Assert.StartsWith("+50%", texts[0], StringComparison.Ordinal);
        Assert.Equal("Newest value in doubt", texts[^1]);
        Assert.Equal(
            ["Very likely to rise", "+50%", "> 99%", "100", "150 122–179"],
            (await Cells(report, "Ash")).Take(5)
        );
        Assert.Equal(["Newest value in doubt", "?", "?", "5 ? est. 98"], (await Cells(report, "Cedar")).Take(4));
    }

    [BrowserFact]
    public async Task A_name_in_the_summary_leads_to_its_chart_where_the_doubt_is_marked_and_past_years_are_named()
    {
        var report = await OpenCounties();

        await report.Page.Locator(".attention").GetByRole(AriaRole.Link, new() { Name = "Cedar" }).First.ClickAsync();
        await report.Settle();

        Assert.Equal(5, (await report.Trace(One, "doubtful")).Ys.Single());
        Assert.Equal(98, (await report.Trace(One, "used")).Ys.Single());
        Assert.Equal("Cedar", (await report.Trace("every-series", "doubtful")).Place);
        Assert.Equal(["2023/24", "2022/23"], await report.Texts(One, ".annotation"));
    }

    [BrowserFact]
    public async Task The_table_of_forecasts_is_sorted_lengthened_and_searched()
    {
        var report = await OpenCounties();
        var names = report.Card(Table).Locator("tbody th:visible");

        await report.Card(Table).GetByRole(AriaRole.Button, new() { Name = "Change" }).ClickAsync();
        await report.Settle();
        Assert.Equal(12, await names.CountAsync());

        await report.Card(Table).GetByRole(AriaRole.Button, new() { Name = "Show all 20 rows" }).ClickAsync();
        await report.Settle();
        var sorted = await names.AllTextContentsAsync();
        Assert.Equal(("Ash", "Birch", "Cedar"), (sorted[0], sorted[18], sorted[19]));

        await report.Card(Table).GetByLabel("Find").FillAsync("bIR");
        await report.Settle();
        Assert.Equal(["Birch"], await names.AllTextContentsAsync());
    }

    [BrowserFact]
    public async Task The_track_record_marks_the_outcomes_that_fell_outside_their_range()
    {
        var report = await OpenCounties();
        Assert.Empty((await report.Trace(Track, "missed")).Dates);

        await report.Choose(Track, "County", "Birch");

        Assert.Equal(Enumerable.Repeat(130.0, 6), (await report.Trace(Track, "median")).Ys);
        Assert.Equal(Enumerable.Repeat(100.0, 6), (await report.Trace(Track, "missed")).Ys);
    }

    [BrowserFact]
    public async Task An_incomplete_month_stands_apart_from_the_line_and_beside_its_estimate()
    {
        var report = await chromium.Open("months", path => Write(path, SampleTable.Months()));

        var incomplete = await report.Trace("what-to-expect", "incomplete");

        Assert.Equal(("2024-12-31", 40), (incomplete.Dates.Single(), incomplete.Ys.Single()));
        Assert.Equal("2024-11-30", (await report.Trace("what-to-expect", "known")).Dates[^1]);
        Assert.Equal(["40", "100", "90 to 110", "81 to 119"], await Cells(report, "Dec 2024"));
        Assert.Equal(1, await PrintedPages(report));
    }

    [BrowserFact]
    public async Task A_weekly_report_prints_on_two_pages_and_gives_a_doubtful_place_no_colour_on_the_map()
    {
        var report = await chromium.Open("states", path => Write(path, States()));

        var tiles = await report.Texts("expected-change", ".textpoint");
        var strongest = await report
            .Card("expected-change")
            .Locator(".chart")
            .EvaluateAsync<double>("(plot) => Math.max(...plot.data[0].z.flat())");

        Assert.Contains("AZ?", tiles);
        Assert.Equal(Math.Log2(155.0 / 105), strongest, 6);
        Assert.InRange(await PrintedPages(report), 1, 2);
    }

    [BrowserFact]
    public async Task On_a_phone_the_page_is_short_and_a_tap_unfolds_a_card_or_chooses_a_series()
    {
        var report = await chromium.Open("phone", path => Write(path, SampleTable.Counties()), onPhone: true);
        var fans = report.Card("every-series");
        Assert.InRange(await report.Page.EvaluateAsync<int>("document.documentElement.scrollHeight"), 1000, 5000);
        Assert.Equal(
            OpenReport.Phone.Width,
            await report.Page.EvaluateAsync<int>("document.documentElement.scrollWidth")
        );
        Assert.Equal(0, await fans.Locator(".js-plotly-plot").CountAsync());

        await fans.GetByRole(AriaRole.Button, new() { Name = "Every series", Exact = true }).TapAsync();
        await report.Settle();
        Assert.Equal(20, (await report.Traces("every-series")).Count(trace => trace.Role == "median"));

        await report
            .Card("expected-change")
            .Locator(".textpoint", new() { HasText = "−50%" })
            .ScrollIntoViewIfNeededAsync();
        var bar = await report.Card("expected-change").Locator(".bars .point").Nth(16).BoundingBoxAsync();
        await report.Page.Touchscreen.TapAsync(bar.X + (bar.Width / 2), bar.Y + (bar.Height / 2));
        await report.Settle();
        Assert.Equal("Birch", await report.Chosen(One, "County"));
    }

    [GeneratedRegex(
        @"\b(hubs?|submi\w+|rounds?|horizons?|targets?|models?|location|reference_date)\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex WordOfHubs();

    [GeneratedRegex(@"/Type\s*/Page\b")]
    private static partial Regex PdfPage();

    private static async Task<int> PrintedPages(OpenReport report) =>
        PdfPage().Count(Encoding.Latin1.GetString(await report.Page.PdfAsync(new() { Format = "Letter" })));

    private static Task<IReadOnlyList<string>> Cells(OpenReport report, string name) =>
        report.Card(Table).Locator("tr", new() { HasText = name }).Locator("td").AllTextContentsAsync();

    private static void Write(string path, ForecastReport table) =>
        File.WriteAllText(path, Pages.Write(ForecastPage.Of(table)).Html);

    /// <summary>The counties as 52 states, with more warnings than a page could hold.</summary>
    private static ForecastReport States()
    {
        var states = UnitedStates
            .Geography.Locations.Where(place => place.Scale == SpatialScale.State)
            .Take(52)
            .ToList();
        var counties = SampleTable.Counties(states.Count);
        var renamed = counties.Main.Series.Zip(states, (series, state) =>
            series with
            {
                Place = state with { Code = series.Place.Code },
            }
        );
        var warnings = Enumerable
            .Range(0, 30)
            .Select(i => $"Warning {i.Text()} is long enough to fill more than one line of its panel.");
        var page = SampleTable.Page(counties.Main with { Series = [.. renamed] }, counties.Models[0].Forecasts);
        return page with { Warnings = [.. warnings.Select(Message.Verbatim)] };
    }

    private Task<OpenReport> OpenCounties() => chromium.Open("counties", path => Write(path, SampleTable.Counties()));
}
