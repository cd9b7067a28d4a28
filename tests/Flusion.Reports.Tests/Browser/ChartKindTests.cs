namespace Flusion.Reports.Tests.Browser;

[Collection(nameof(Chromium))]
public class ChartKindTests(Chromium chromium)
{
    private static readonly string[] Names = ["01", "2024-01-06", "-a, \"b\""];

    private static readonly ResultTable Results = ResultTable.Of(
        from measure in new[] { "WIS", "MAE" }
        from name in Names.Index()
        from step in Enumerable.Range(1, 3)
        select (
            Measure: measure,
            Name: name.Item,
            Step: step,
            Value: (measure == "WIS" ? 10.0 : -100.0) * ((3 * name.Index) + step)
        ),
        ("measure", row => row.Measure),
        ("name", row => row.Name),
        ("step", row => row.Step),
        ("value", row => row.Value),
        ("lower", row => row.Value - 1),
        ("upper", row => row.Value + 2),
        ("mark", row => row.Value == 30 ? "<b>peak" : null)
    );

    [BrowserFact]
    public async Task A_selector_chooses_the_rows_of_every_view_in_its_section_and_fills_in_the_titles()
    {
        var report = await Open();

        await report.Choose("lines", "Measure", "MAE");

        var lines = await report.Traces("lines");
        Assert.Equal([-700, -800, -900], lines[^1].Ys);
        Assert.Equal(["Mean MAE"], await report.Texts("boxes", ".xtitle"));
    }

    [BrowserFact]
    public async Task A_line_has_its_band_and_a_labelled_row_becomes_a_mark()
    {
        var report = await Open();

        var traces = await report.Traces("lines");

        Assert.Equal(
            [
                [9, 19, 22, 12],
                [10, 20],
                [30],
            ],
            traces.Take(3).Select(trace => trace.Ys)
        );
        Assert.Equal(["<b>peak"], await report.Texts("lines", ".textpoint"));
    }

    [BrowserFact]
    public async Task Names_that_look_like_numbers_or_dates_stay_categories()
    {
        var report = await Open();

        foreach (var card in new[] { "bars", "stackedbars", "boxes", "intervals", "heatmap" })
        {
            Assert.Equal(Names, await report.Texts(card, ".ytick text"));
        }
    }

    [BrowserFact]
    public async Task Boxes_heat_maps_and_panels_show_their_rows()
    {
        var report = await Open();

        var boxes = await report.Traces("boxes");
        Assert.Equal([20, 50, 80], boxes[1].Xs);
        Assert.Equal(["10", "20", "30", "40", "50", "60", "70", "80", "90"], (await report.Traces("heatmap"))[0].Text);
        Assert.Equal(Names, await report.Texts("scatter", ".annotation"));
        Assert.Equal(
            ["1", Names[0], "Mean WIS: 10", "From 9 to 12"],
            await report.Hover(report.Card("intervals").Locator(".scatterlayer .point").First)
        );
    }

    [BrowserFact]
    public async Task A_download_quotes_what_CSV_needs_and_leaves_negative_numbers_as_numbers()
    {
        var report = await Open();
        await report.Choose("table", "Measure", "MAE");

        var last = (await report.DownloadCsv("table"))[^1];

        Assert.Equal(($"'{Names[2]}", "-900", ""), (last["name"], last["value"], last["mark"]));
    }

    private Task<OpenReport> Open() => chromium.Open("kinds", path =>
        {
            var section = new ReportSection("Kinds");
            var (name, step, value) = (
                new Field("name", "Name"),
                new Field("step", "Step"),
                new Field("value", "Mean {measure}") { Decimals = 0 }
            );
            ChartView Chart(ChartKind kind, Field x, Field y) =>
                new(section, kind.ToString(), kind, Results, x, y) { Selectors = ["measure"] };

            using var file = File.Create(path);
            ReportPage.Write(
                file,
                new Report(
                    "Kinds of chart",
                    [
                        Chart(ChartKind.Lines, step, value) with
                        {
                            Series = "name",
                            Bounds = ("lower", "upper"),
                            Label = "mark",
                        },
                        Chart(ChartKind.Bars, value, name) with
                        {
                            Series = "step",
                        },
                        Chart(ChartKind.StackedBars, value, name) with
                        {
                            Series = "step",
                        },
                        Chart(ChartKind.Boxes, value, name),
                        Chart(ChartKind.Scatter, step, value) with
                        {
                            Panels = "name",
                        },
                        Chart(ChartKind.HeatMap, step, name) with
                        {
                            Colour = value,
                        },
                        Chart(ChartKind.Intervals, value, name) with
                        {
                            Series = "step",
                            Bounds = ("lower", "upper"),
                        },
                        new TableView(section, "Table", Results) { Selectors = ["measure"] },
                    ]
                )
            );
        });
}
