using static Flusion.Reports.Tests.SampleTable;

namespace Flusion.Reports.Tests.Browser;

/// <summary>A page's figures for days, small counts, percentages and long forecasts.</summary>
[Collection(nameof(Chromium))]
public class FigureTests(Chromium chromium)
{
    private const string Table = "table-of-forecasts";
    private const string Change = "expected-change";

    private static readonly string[] Districts = ["North", "South", "East"];

    [BrowserFact]
    public async Task The_newest_value_is_the_newest_days_and_the_day_compared_has_a_column_of_its_own()
    {
        var report = await OpenDays();

        Assert.Equal(["Same day of the week", "Newest value"], (await report.Texts(Table, "thead th")).Skip(4).Take(2));
        Assert.Equal(["1,065", "103 est. 140"], (await report.Texts(Table, "tbody td")).Skip(3).Take(2));
        Assert.Equal(["Change from the same day of the week"], await report.Texts(Change, ".xtitle"));
    }

    [BrowserFact]
    public async Task Downloads_hold_the_estimates_of_unfinished_periods_and_what_a_change_is_measured_from()
    {
        var report = await OpenDays();

        var table = await report.DownloadCsv(Table);
        var change = (await report.DownloadCsv(Change)).Single(row => row["series"] == NameOf("North"));

        Assert.Equal((Newest.Iso(), "140"), (table[0]["date"], table[0]["median"]));
        Assert.Equal(
            ("103", "1065", "2130", "1"),
            (change["newest_value"], change["compared_value"], change["median"], change["change"])
        );
    }

    [BrowserFact]
    public async Task A_small_counts_bar_is_as_long_as_its_change_and_names_that_differ_in_the_middle_stay_apart()
    {
        var report = await OpenDays();

        var bars = (await report.Traces(Change))[0];

        Assert.Equal([1.5, 1, -0.5], bars.Xs);
        Assert.Equal(["…South…", "…North…", "…East…"], await report.Texts(Change, ".ytick text"));
        Assert.Equal(3, (await report.Texts("every-series", ".annotation")).Distinct().Count());
    }

    [BrowserFact]
    public async Task The_menu_of_models_changes_the_table_too()
    {
        var report = await OpenDays();

        await report.Choose(Change, "Model", "Other");

        Assert.Equal("Other", await report.Chosen(Table, "Model"));
        Assert.StartsWith("7 ", (await report.Texts(Table, "tbody td"))[^1], StringComparison.Ordinal);
    }

    [BrowserFact]
    public async Task A_long_forecast_stands_beside_whole_earlier_years_and_percentages_keep_their_sign()
    {
        const string Chart = "what-to-expect";
        var values = Enumerable.Range(1, 60).Select(month => 10 + (month / 8.0));
        var quantity = new Quantity("Positivity", SignalUnit.Rate, Period.Month) { IsPercentage = true };
        var target = new ReportedTarget("t", quantity, [Series("A", Period.Month, [.. values])]);
        var forecasts = Enumerable.Range(1, 24).Select(step => Forecast("A", Period.Month, 0, step, Around(12.35)));
        var report = await chromium.Open("long", path => Write(path, Page(target, forecasts)));

        var nearest = (await report.Traces(Chart)).Last(trace => trace.Role == "past");

        Assert.Equal(values.TakeLast(25), nearest.Ys);
        Assert.Equal("2026-12", nearest.Dates[^1][..7]);
        Assert.Equal(["12.4%", "11.1% to 13.6%"], (await report.Texts(Table, "tbody td")).Take(2));
        Assert.Matches("about 12.4% .* against 17.5% in", await report.Page.Locator(".outlook p").TextContentAsync());
        Assert.All(await report.Texts(Chart, ".ytick text"), tick =>
            Assert.EndsWith("%", tick, StringComparison.Ordinal)
        );
    }

    private static string NameOf(string district) =>
        $"Health authority of the {district} district, all confirmed cases";

    private static void Write(string path, ForecastReport page) =>
        File.WriteAllText(path, Pages.Write(ForecastPage.Of(page)).Html);

    /// <summary>The next day is set against the first of seven. It doubles, rises from 2 to 5, or halves.</summary>
    private Task<OpenReport> OpenDays() => chromium.Open("days", path =>
        {
            double[] weekAgo = [1065, 2, 100];
            double[] next = [2130, 5, 50];
            var names = Array.ConvertAll(Districts, NameOf);
            var series = names.Select((name, i) => Series(name, Period.Day, weekAgo[i], 9, 9, 9, 9, 9, 103));
            var forecasts = names.Select((name, i) => Forecast(name, Period.Day, 0, 1, Around(next[i])));
            var nowcast = Forecast(names[0], Period.Day, 0, 0, Around(140));
            var page = Page(Target(Period.Day, [.. series]), forecasts.Prepend(nowcast));
            var other = new ModelForecasts(
                "Other",
                [.. names.Select(name => Forecast(name, Period.Day, 0, 1, Around(7)))]
            );
            Write(path, page with { Models = [.. page.Models, other] });
        });
}
