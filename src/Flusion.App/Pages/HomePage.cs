using Flusion.App.Saved;

namespace Flusion.App.Pages;

/// <summary>The first screen: a place to drop a file, and the saved tables.</summary>
internal static class HomePage
{
    public static Markup Of(Screen screen, TableStore store)
    {
        var (tables, faults) = store.List();
        var invitation = tables.Count == 0 ? new Message("app-drop") : new Message("app-drop-another");
        var main = screen.Html(
            $"""
            {screen.Masthead(new Message("app-heading"), new Message("app-promise"))}
            <div class="column">
            {faults.Select(fault => screen.Notice(fault, "warning"))}
            {(tables.Count == 0 ? Markup.None : List(screen, tables))}
            {DropZone.Large(screen, screen.Link("/tables"), invitation, new Message("app-drop-hint"))}
            <form class="example" method="post" action="{screen.Link("/example")}">
            {new Message("app-no-file-at-hand")} <button class="quiet">{new Message("app-try-example")}</button>
            </form>
            <form class="small-print" method="post" action="{screen.Link("/quit")}">
            <span>{new Message("app-kept-in", ("folder", store.Home))}</span>
            <button class="quiet">{new Message("app-quit")}</button>
            </form>
            </div>
            """
        );
        return screen.Page(new Message("app-heading"), "/", main, "narrow");
    }

    private static Markup List(Screen screen, List<SavedTable> tables) =>
        screen.Html(
            $"""
            <div class="card">
            <h2>{new Message("app-your-tables")}</h2>
            <p class="hint">{new Message("app-your-tables-hint")}</p>
            <ul class="rows">{tables.Select(table => Row(screen, table))}</ul>
            </div>
            """
        );

    private static Markup Row(Screen screen, SavedTable table)
    {
        var state = table.Forecast is { } forecast
            ? new Message("app-table-state", ("date", forecast.Newest), ("count", table.Exports.Count))
            : new Message("app-not-forecast");
        return screen.Html(
            $"""
            <li data-drop>
            <div class="name"><a href="{screen.Link(table, table.Forecast is null ? "" : "forecast")}">{table.Name}</a>
            <span class="hint">{state}</span></div>
            <a class="quiet" href="{screen.Link(table, "files")}">{new Message("app-manage")}</a>
            {DropZone.NextExport(screen, table)}
            </li>
            """
        );
    }
}
