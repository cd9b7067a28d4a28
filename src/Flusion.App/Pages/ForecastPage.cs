using Flusion.App.Saved;
using Flusion.App.Work;
using Flusion.Pipeline.Tables;
using ResultFolder = Flusion.IO.Runs.ResultFolder;

namespace Flusion.App.Pages;

/// <summary>The screen of a finished forecast: the report, beneath a bar with what can be done next.</summary>
internal sealed class ForecastPage(Screen screen, SavedTable table, LastForecast forecast)
{
    private readonly Controls controls = new(screen, table, []);

    private bool IsCurrent => forecast.Fingerprint == table.Fingerprint;

    public Markup Show()
    {
        var title = new Message("app-forecast-title", ("name", table.Name));
        var report = screen.Link(table, $"show/{ResultFolder.Report}");
        var main = screen.Html(
            $"""
            <h1 class="unseen">{title}</h1>
            <div class="tools column" data-drop>
            {Downloads()}
            <a class="button" href="{screen.Link(table)}">{new Message("app-change-options")}</a>
            {DropZone.NextExport(screen, table)}
            {Doubts()}
            <span class="gap"></span>
            {(IsCurrent ? Command() : Markup.None)}
            <a class="quiet" href="{report}" target="_blank">{new Message("app-open-report")}</a>
            </div>
            {Outdated()}
            <iframe src="{report}" title="{title}"></iframe>
            """
        );

        // Another language needs another report.
        return screen.Page(title, Screen.PathOf(table, "forecast"), main, "result");
    }

    private Markup Menu(Message label, string look, Markup content) =>
        screen.Html(
            $"""
            <details class="menu"><summary class="{look}">{label}</summary><div class="panel">{content}</div></details>
            """
        );

    private Markup Downloads()
    {
        var tables = forecast.Files.Where(name => name != ResultFolder.Report);
        var links = screen.Html(
            $"""
            <ul class="files">
            {Download(ResultFolder.Report, new Message("app-file-report"))}
            {Download(SavedTable.Workbook, new Message("app-file-workbook"))}
            {tables.Select(name => Download(name, Describe(name)))}
            </ul>
            """
        );
        return Menu(new Message("app-download"), "button primary", links);
    }

    private static Message? Describe(string file) =>
        file switch
        {
            "forecast.csv" => new Message("app-file-forecast"),
            "quantiles.csv" => new Message("app-file-quantiles"),
            "totals.csv" => new Message("app-file-totals"),
            "chances.csv" => new Message("app-file-chances"),
            "peaks.csv" => new Message("app-file-peaks"),
            "samples.csv" => new Message("app-file-samples"),
            _ => null,
        };

    private Markup Download(string file, Message? description) =>
        screen.Html(
            $"""
            <li><a href="{screen.Link(table, $"download/{file}")}" download>{file} {controls.Hint(description)}</a></li>
            """
        );

    private Markup Command()
    {
        var content = screen.Html(
            $"""
            <p>{new Message("app-command-hint")}</p>
            <pre id="command">{AppSettings.CommandFor(table, forecast)}</pre>
            <button type="button" data-copy="command" data-copied="{new Message("app-copied")}"
              aria-live="polite">{new Message("app-copy")}</button>
            """
        );
        return Menu(new Message("app-command"), "quiet", content);
    }

    /// <summary>A box for each series with a doubted value, and for each that is already trusted.</summary>
    private Markup Doubts()
    {
        if (forecast.Doubts.Count == 0 && !table.Settings.Has("trust"))
        {
            return Markup.None;
        }

        var options = forecast
            .Doubts.GroupBy(doubt => doubt.Series)
            .Select(series => (series.Key, (object)screen.Html($"{series.Key}{series.Select(Doubt)}")));
        var content = screen.Html(
            $"""
            <form method="post" action="{screen.Link(table, "forecast")}">
            {controls.Boxes("trust", options, new Message("app-trust-hint"))}
            <button class="primary">{new Message("app-forecast-again")}</button>
            </form>
            """
        );
        return forecast.Doubts.Count > 0
            ? Menu(new Message("app-doubts", ("count", forecast.Doubts.Count)), "button doubt", content)
            : Menu(new Message("app-trusted"), "button", content);
    }

    private Markup Doubt(DoubtedValue doubt)
    {
        var quantity = new Quantity("", SignalUnit.Rate, Period.Week);
        return controls.Hint(
            new Message(
                "app-doubt",
                ("date", doubt.Date),
                ("reported", quantity.Exact(doubt.Reported)),
                ("likely", quantity.About(doubt.Likely))
            )
        );
    }

    private Markup Outdated()
    {
        if (IsCurrent && forecast.Language == screen.Words.Language.Code)
        {
            return Markup.None;
        }

        return screen.Html(
            $"""
            <form class="outdated" method="post" action="{screen.Link(table, "forecast")}"><div class="column">
            <span>{(IsCurrent ? new Message("app-other-language") : new Message("app-outdated"))}</span>
            <button>{new Message("app-forecast-again")}</button>
            </div></form>
            """
        );
    }
}
