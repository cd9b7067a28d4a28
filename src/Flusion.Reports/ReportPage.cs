using System.Text;
using System.Text.Json;

namespace Flusion.Reports;

/// <summary>Writes a report as one HTML file that needs nothing else. The same report gives the same bytes.</summary>
internal static class ReportPage
{
    /// <summary>The script's texts are those of the catalogue whose codes start like this.</summary>
    private static readonly string[] ScriptTexts = ["script.", "locale."];

    /// <param name="page">Gets the HTML.</param>
    /// <param name="report">What the page shows.</param>
    /// <param name="language">Gives the language and the names of settings; English and flags if left out.</param>
    public static void Write(Stream page, Report report, MessageWriter? language = null)
    {
        var words = (language ?? MessageWriter.English) with { NameOfPlace = place => place.Name, DateStyle = "brief" };
        var sections = PageOutline.Of(report.Views);
        Append(
            page,
            $"""
            <!doctype html>
            <html lang="{words.Language.Code}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{PageScripts.Policy}">
            <link rel="icon" href="data:,">
            <title>{Html.Encode(report.Title.In(words))}</title>
            <style>

            """
        );
        foreach (var (_, style) in PageAssets.Own(".css"))
        {
            page.Write(style);
        }

        Append(page, "</style>\n</head>\n<body>\n");
        Append(page, PageBody.Of(report, sections, words));

        // The writer's default encoder escapes < > and &, so no name can end the element.
        Append(page, "<script type=\"application/json\" id=\"report_data\">");
        using (var json = new Utf8JsonWriter(page))
        {
            json.WriteStartObject();
            WriteData(json, report, sections, words);
            json.WriteEndObject();
        }

        foreach (var (tag, script) in PageScripts.All)
        {
            Append(page, $"</script>\n{tag}");
            page.Write(script);
        }

        Append(page, "</script>\n</body>\n</html>\n");
    }

    private static void WriteData(
        Utf8JsonWriter json,
        Report report,
        IReadOnlyList<PlacedSection> sections,
        MessageWriter words
    )
    {
        json.WriteStartObject("texts");
        foreach (var (code, text) in words.Language.Texts.OrderBy(text => text.Key, StringComparer.Ordinal))
        {
            if (ScriptTexts.Any(start => code.StartsWith(start, StringComparison.Ordinal)))
            {
                json.WriteString(code, text);
            }
        }

        json.WriteEndObject();
        json.WriteStartArray("views");
        foreach (var section in sections)
        {
            foreach (var (id, view) in section.Views)
            {
                json.WriteStartObject();
                json.WriteString("id", id);
                json.WriteString("section", section.Id);
                json.WriteString("title", view.Title.In(words));
                json.WriteString("script", view.Script);
                view.WriteProperties(json, words);
                json.WriteEndObject();
            }
        }

        json.WriteEndArray();
        if (report.Forecasts is { } forecasts)
        {
            json.WritePropertyName("forecasts");
            ForecastJson.Write(json, forecasts, words);
        }
    }

    private static void Append(Stream page, string html) => page.Write(Encoding.UTF8.GetBytes(html));
}
