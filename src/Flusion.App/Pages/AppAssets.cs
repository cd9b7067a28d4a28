using System.Text;
using Flusion.Reports;

namespace Flusion.App.Pages;

/// <summary>The pages' script, style and icon. The build embeds them.</summary>
internal static class AppAssets
{
    /// <summary>The app takes its colours, type, masthead, notices and cards from the report.</summary>
    private static readonly string[] ReportStyles = ["style/1-page.css", "style/2-cards.css"];

    /// <summary>Null if there is none of this name.</summary>
    public static string? Find(string name) =>
        name switch
        {
            "app.css" => string.Concat([.. SharedStyle(), Read("frame.css"), Read("forms.css"), Read("screens.css")]),
            "app.js" or "icon.svg" => Read(name),
            _ => null,
        };

    private static IEnumerable<string> SharedStyle() =>
        PageAssets
            .Own(".css")
            .Where(style => ReportStyles.Contains(style.Path))
            .Select(style => Encoding.UTF8.GetString(style.Content));

    private static string Read(string name)
    {
        using var reader = new StreamReader(typeof(AppAssets).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
