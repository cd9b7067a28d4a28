using Flusion.App.Saved;
using Flusion.App.Work;
using Flusion.IO.UserTables;

namespace Flusion.App.Pages;

/// <summary>The screen that shows what was understood, and asks what to forecast.</summary>
internal sealed class ReadingPage(Screen screen, SavedTable saved, UserTable table)
{
    /// <summary>Enough to see whether the table was read rightly. The report has every series.</summary>
    private const int MostCharts = 12;

    private readonly Controls controls = new(screen, saved, [.. table.Columns.Select(column => column.Name)]);

    /// <summary>The controls of these settings, folded away.</summary>
    public static Markup Adjustments(Screen screen, SavedTable saved, Controls controls, IEnumerable<string> names) =>
        screen.Html(
            $"""
            <details><summary>{new Message("app-adjust")}</summary>
            <form method="post" action="{screen.Link(saved)}">
            <p class="hint">{new Message("app-adjust-hint")}</p>
            <div class="fields">{names.Select(controls.For)}</div>
            <button>{new Message("app-read-again")}</button>
            </form>
            </details>
            """
        );

    /// <param name="problem">Why the last try at a forecast failed, if it did.</param>
    public Markup Show(Problem? problem)
    {
        var reading = table.Reading;
        var unwarned = reading.Decisions.Where(decision => !reading.Warnings.Contains(decision.AsNote()));
        var decisions = unwarned.OrderBy(decision => decision.IsRoutine).Select(Decision);
        var main = screen.Html(
            $"""
            {screen.Masthead(saved.Name, screen.Sentence(reading.Summary))}
            <div class="column">
            {(problem is null ? Markup.None : screen.Notice(problem.Message, "failure"))}
            <div class="sides">
            <div class="card">
            <h2>{new Message("app-reading-heading")}</h2>
            {reading.Warnings.Select(Warning)}
            {Charts()}
            <ul class="decisions">{decisions}{reading.Remarks.Select(Remark)}</ul>
            <details><summary>{new Message("app-account")}</summary>
            <ul class="account">{reading.Account.Select(Remark)}</ul></details>
            {Adjustments(screen, saved, controls, Controls.OfReading)}
            {controls.Reset(Controls.OfReading)}
            </div>
            <div class="side">
            {new AskForm(screen, saved, table, controls).Show()}
            <p class="links">{LastForecast()}
            <a class="quiet" href="{screen.Link(saved, "files")}">{new Message("app-manage")}</a></p>
            </div>
            </div>
            </div>
            """
        );
        return screen.Page(saved.Name, Screen.PathOf(saved), main);
    }

    private Markup LastForecast() =>
        saved.Forecast is null
            ? Markup.None
            : screen.Html(
                $"""<a class="quiet" href="{screen.Link(saved, "forecast")}">{new Message("app-last-forecast")}</a>"""
            );

    private Markup Charts()
    {
        var charts = table.Series.Take(MostCharts).Select(series => new SeriesChart(screen, table, series).Show());
        var others = table.Series.Count - MostCharts;
        return screen.Html(
            $"""
            <div class="charts">{charts}</div>
            {controls.Hint(others > 0 ? new Message("app-more-series", ("count", others)) : null)}
            """
        );
    }

    /// <summary>A warning about a decision comes with the buttons that change it.</summary>
    private Markup Warning(Message warning) =>
        table.Reading.Decisions.FirstOrDefault(decision => decision.AsNote() == warning) is { } doubtful
            ? screen.Html($"""<ul class="decisions notice warning">{Decision(doubtful)}</ul>""")
            : screen.Notice(warning, "warning");

    private Markup Decision(Decision decision)
    {
        var alternatives = screen.Html(
            $"""
            <details><summary>{new Message("app-change")}</summary>
            <div class="answers">{decision.Alternatives.Select(controls.Button)}</div></details>
            """
        );
        return screen.Html(
            $"""
            <li><p>{screen.Sentence(decision.Chosen)} {controls.Hint(decision.Evidence)}</p>
            {(decision.Alternatives.Count > 0 ? alternatives : Markup.None)}</li>
            """
        );
    }

    private Markup Remark(Message remark) => screen.Html($"<li><p>{remark} {screen.Words.Advice(remark)}</p></li>");
}
