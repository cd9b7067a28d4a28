using System.Text.RegularExpressions;
using static Flusion.Reports.Tests.SampleTable;

namespace Flusion.Reports.Tests.Browser;

/// <summary>A page with every part that a table can have, in a made-up language that has no Latin letter.</summary>
[Collection(nameof(Chromium))]
public partial class AnswerTests(Chromium chromium)
{
    private const string One = "forecast-for-one-series";

    [BrowserFact]
    public async Task Every_word_comes_from_the_catalogue_or_from_the_user()
    {
        var report = await Open();
        string[] ownWords =
        [
            "Flusion",
            "flusion",
            "PNG",
            "CSV",
            "Admissions",
            "County",
            "Ash",
            "Birch",
            "Cedar",
            "Elm",
        ];
        string[] givenAsText =
        [
            "limit",
            "peak",
            "sum",
            "signal",
            "Two",
            "rows",
            "were",
            "left",
            "out",
            "trust",
            "no",
            "doubt",
        ];

        var text = await report.Page.EvaluateAsync<string>(
            """
            () => [...document.querySelectorAll("title, header *, nav *, main *, footer")].flatMap((part) => [
                ...[...part.childNodes]
                  .filter((node) => node.nodeType === 3 && part.localName !== "noscript")
                  .map((node) => node.data),
                part.getAttribute("title"),
                part.getAttribute("aria-label"),
                ...(part.data ?? []).flatMap((trace) => trace.hovertext ?? [])
                  .map((label) => label.replace(/<\w+>|&#\d+;/g, " ")),
              ]).join(" ")
            """
        );

        Assert.Empty(LatinWord().Matches(text).Select(word => word.Value).Except([.. ownWords, .. givenAsText]));
        Assert.Equal("xx", await report.Page.EvaluateAsync<string>("document.documentElement.lang"));
    }

    [BrowserFact]
    public async Task The_script_writes_numbers_dates_and_plurals_as_the_language_does()
    {
        var report = await Open();

        var cells = await report.Texts("table-of-forecasts", "tbody td");
        var ahead = await report.Texts("expected-change", "option");

        Assert.Equal("+50 %", cells[1]);
        Assert.Equal([$"α/25 (1 {Greek("week ahead")})", $"β/1 (2 {Greek("weeks ahead")})"], ahead.Take(2));
        Assert.Contains(
            "1,00",
            await report.Page.EvaluateAsync<string>(
                "import('#page/drawing/format.js').then((module) => module.formatValue(1, { decimals: 2 }))"
            )
        );
    }

    [BrowserFact]
    public async Task The_chart_opens_on_the_likeliest_series_with_its_limits_its_four_zones_and_its_peak()
    {
        var report = await Open();

        var traces = (await report.Traces(One)).ToLookup(trace => trace.Role);

        Assert.Equal([120, 130], traces["threshold"].Select(trace => trace.Ys.Distinct().Single()));
        Assert.Equal([0, 70, 100, 130], traces["zone"].Select(trace => trace.Ys.Min()));
        Assert.Equal([70, 100, 130], traces["zone"].Take(3).Select(trace => trace.Ys.Max()));
        Assert.Equal(("2025-02-08", 160), (traces["peak"].Single().Dates[0], traces["peak"].Single().Ys[0]));
        Assert.All(traces["median"].Single().Ys, median => Assert.Equal(150, median));
    }

    [GeneratedRegex("[A-Za-z]{2,}")]
    private static partial Regex LatinWord();

    // The names of arguments and formatters, and formats, are no words for the reader.
    [GeneratedRegex(@"\{\w*:(plural|choose\([^)]*\)):|\{\w*(:\w*)?\}|([A-Za-z])")]
    private static partial Regex LetterOrNotation();

    private static string Greek(string text) =>
        LetterOrNotation()
            .Replace(text, match =>
                match.Groups[3].Success ? $"{(char)('α' + (char.ToLowerInvariant(match.Value[0]) % 17))}" : match.Value
            );

    private Task<OpenReport> Open() => chromium.Open("answers", path =>
        {
            var texts = Language.English.Texts.ToDictionary(
                text => text.Key,
                text => text.Key.StartsWith("locale.date", StringComparison.Ordinal) ? text.Value : Greek(text.Value)
            );
            texts["locale.number"] = "1.234,5";
            texts["locale.percent"] = "50 %";
            texts["locale.brief-months"] = "α β γ δ ε ζ η θ ι κ λ μ";
            texts["locale.date.briefday"] = "MMM'/'d";
            using var file = File.Create(path);
            ReportPage.Write(file, ForecastPage.Of(Asked()), new MessageWriter(new Language("xx", texts)));
        });
}
