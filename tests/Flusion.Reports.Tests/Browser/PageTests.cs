using System.Globalization;
using Microsoft.Playwright;

namespace Flusion.Reports.Tests.Browser;

[Collection(nameof(Chromium))]
public class PageTests(Chromium chromium)
{
    private const string Explorer = "forecasts-round-by-round";

    [BrowserFact]
    public async Task Names_appear_as_typed_in_tables_menus_legends_axes_and_hover_labels()
    {
        var report = await chromium.OpenSampleHub();
        string[] names = [SampleHub.Markup, SampleHub.Formula];

        Assert.Subset((await report.Texts("leaderboard", "tbody th")).ToHashSet(), names.ToHashSet());
        Assert.Subset((await report.Texts("every-place", "option")).ToHashSet(), names.ToHashSet());
        Assert.Subset((await report.Texts("relative-score-by-horizon", ".legendtext")).ToHashSet(), names.ToHashSet());
        Assert.Subset((await report.Texts("ranks", ".ytick text")).ToHashSet(), names.ToHashSet());
        Assert.Subset((await report.Texts("models-side-by-side", ".annotation")).ToHashSet(), names.ToHashSet());
        Assert.Contains(SampleHub.OddPlace, await report.Texts("every-place", ".annotation"));
        Assert.Equal(0, await report.Page.Locator("b, i").CountAsync());

        await report.GoTo($"model={Uri.EscapeDataString(SampleHub.Formula)}");
        var label = await report.Hover(
            report.Card(Explorer).Locator(".scatterlayer .trace").Last.Locator(".point").Last
        );
        var median = SampleHub.InFile(SampleHub.Formula, "2024-01-06", "US", "0.5")[^1];
        Assert.Equal(
            [SampleHub.Formula, "27 Jan 2024", $"Median: {Math.Round(median, MidpointRounding.AwayFromZero).Text()}"],
            label.Take(3)
        );
    }

    [BrowserFact]
    public async Task A_CSV_download_has_the_numbers_drawn_and_no_cell_that_a_spreadsheet_would_run()
    {
        var report = await chromium.OpenSampleHub();
        await report.GoTo(
            $"model={Uri.EscapeDataString(SampleHub.Formula)}&place={Uri.EscapeDataString(SampleHub.OddPlace)}"
        );

        var forecasts = (await report.DownloadCsv(Explorer)).FindAll(row => row["horizon"] != "");

        Assert.All(forecasts, row =>
            Assert.Equal(($"'{SampleHub.Formula}", $"'{SampleHub.OddPlace}"), (row["series"], row["location"]))
        );
        Assert.Equal(
            SampleHub.InFile(SampleHub.Formula, "2024-01-06", SampleHub.OddPlace, "0.975"),
            forecasts.Select(row => Number(row["q0.975"]))
        );
    }

    [BrowserFact]
    public async Task A_chart_downloads_as_a_picture_at_twice_its_size()
    {
        var report = await chromium.OpenSampleHub();
        var drawn = await report.Card("ranks").Locator(".chart").BoundingBoxAsync();

        var picture = await report.Download("ranks", "PNG");

        Assert.Equal("PNG"u8.ToArray(), picture[1..4]);
        Assert.Equal(
            2 * drawn.Width,
            System.Buffers.Binary.BinaryPrimitives.ReadInt32BigEndian(picture.AsSpan(16)),
            tolerance: 2
        );
    }

    [BrowserFact]
    public async Task A_picture_has_its_words_above_and_below_and_a_name_that_says_what_was_chosen()
    {
        const string One = "forecast-for-one-place";
        var report = await chromium.OpenSampleHub();
        await report.Page.EvaluateAsync(
            """
            () => {
              window.written = [];
              const fillText = CanvasRenderingContext2D.prototype.fillText;
              CanvasRenderingContext2D.prototype.fillText = function (...all) {
                written.push(all[0]);
                fillText.apply(this, all);
              };
            }
            """
        );
        await report.Choose(One, "Place", "Texas");

        await report.Download(One, "PNG");

        Assert.EndsWith($"{One}-texas-team-best.png", report.LastDownload, StringComparison.Ordinal);
        Assert.Matches(
            "^Forecast for one place .*Place: Texas.*dark band.*Newest value",
            await report.Page.EvaluateAsync<string>("written.join(' ')")
        );
        Assert.Contains("95% range", await report.Texts(One, ".legendtext"));
    }

    [BrowserFact]
    public async Task Back_undoes_one_choice_and_all_the_moves_of_the_marker_at_once()
    {
        var report = await chromium.OpenSampleHub();
        async Task<(string, string)> Back()
        {
            await report.Page.EvaluateAsync(
                "new Promise((done) => { addEventListener('hashchange', done, { once: true }); history.back(); })"
            );
            await report.Settle();
            return (await report.Chosen(Explorer, "Place"), await report.Chosen(Explorer, "Round"));
        }

        await report.Choose(Explorer, "Place", "Texas");
        await report.Card(Explorer).GetByRole(AriaRole.Slider).FocusAsync();
        await report.Press("ArrowLeft");
        await report.Press("ArrowLeft");

        Assert.Equal(("48", "2024-01-06"), await Back());
        Assert.Equal(("US", "2024-01-06"), await Back());
    }

    [BrowserFact]
    public async Task The_leaderboard_has_the_numbers_of_the_score_command_on_both_scales()
    {
        var report = await chromium.OpenSampleHub();
        foreach (var scale in new[] { "Natural", "Log" })
        {
            await report.Choose("leaderboard", "Scale", scale);
            var scored = OpenReport.ParseCsv(
                Chromium.Flusion([
                    "score",
                    .. SampleHub.WriteTo(chromium.Folder),
                    "--target",
                    "cases",
                    "--scale",
                    scale.ToLowerInvariant(),
                    "--format",
                    "csv",
                ])
            );

            Assert.Equal(
                scored.Select(row => Number(row["relative_wis"]).Text("F3")),
                await report.Texts("leaderboard", "tbody td:nth-child(2)")
            );
        }
    }

    [BrowserFact]
    public async Task The_leaderboard_is_sorted_from_the_keyboard_in_both_directions()
    {
        var report = await chromium.OpenSampleHub();
        await report.Card("leaderboard").GetByRole(AriaRole.Button, new() { Name = "50% coverage" }).FocusAsync();
        async Task<List<double>> Sorted()
        {
            await report.Press("Enter");
            return
            [
                .. (await report.Texts("leaderboard", "tbody td:nth-child(6)")).Select(text =>
                    Number(text.TrimEnd('%'))
                ),
            ];
        }

        var (rising, falling) = (await Sorted(), await Sorted());

        Assert.True(rising[0] < rising[^1]);
        Assert.Equal(rising.Order(), rising);
        Assert.Equal(rising.OrderDescending(), falling);
    }

    [BrowserFact]
    public async Task Every_chart_has_titled_axes_hover_values_and_downloads_and_every_control_a_label()
    {
        var report = await chromium.OpenSampleHub();

        var lacking = await report.Page.EvaluateAsync<string[]>(
            """
            () => [...document.querySelectorAll(".card")].flatMap((card) => {
              const plot = card.querySelector(".js-plotly-plot");
              const titled = (axis) =>
                [...plot.querySelectorAll(`.infolayer > [class^=g-${axis}]`)].some((title) => title.textContent);
              const checks = {
                axes: !plot || (titled("x") && titled("y")),
                hover: !plot || plot.data.some((trace) => trace.hovertext?.length > 0),
                downloads: card.querySelectorAll(".downloads button:not([hidden])").length === (plot ? 2 : 1),
                labels: [...card.querySelectorAll("select, input")].every((control) => control.labels.length > 0),
                placeholders: !/\{(score|measure)\}/.test(card.textContent),
              };
              return Object.keys(checks).filter((name) => !checks[name]).map((name) => `${card.id}: ${name}`);
            })
            """
        );

        Assert.Equal(16, await report.Page.Locator(".card").CountAsync());
        Assert.Empty(lacking);
    }

    [BrowserFact]
    public async Task On_a_phone_the_charts_are_redrawn_and_nothing_is_wider_than_the_screen()
    {
        var report = await chromium.OpenSampleHub();

        await report.Page.SetViewportSizeAsync(360, 740);
        await report.Settle();

        Assert.Equal(360, await report.Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        var widths = await report
            .Page.Locator(".js-plotly-plot:visible")
            .EvaluateAllAsync<int[]>("(plots) => plots.map((plot) => plot.layout.width)");
        Assert.Equal(2, widths.Length);
        Assert.All(widths, width => Assert.InRange(width, 300, 360));
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
