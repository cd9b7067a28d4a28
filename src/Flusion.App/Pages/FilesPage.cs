using Flusion.App.Saved;

namespace Flusion.App.Pages;

/// <summary>The screen to rename or delete a table, and to see and remove its exports.</summary>
internal static class FilesPage
{
    public static Markup Of(Screen screen, SavedTable table)
    {
        var open = screen.Link(table, table.Forecast is null ? "" : "forecast");
        var main = screen.Html(
            $"""
            {screen.Masthead(table.Name, new Message("app-table-folder", ("folder", table.Folder)))}
            <div class="column">
            <form class="card rename" method="post" action="{screen.Link(table, "files")}">
            <label class="field"><span>{new Message("app-name")}</span>
            <input name="name" value="{table.Name}" required maxlength="{ShownName.MostLetters}"></label>
            <button>{new Message("app-rename")}</button>
            </form>
            <div class="card" data-drop>
            <h2>{new Message("app-exports")}</h2>
            <p class="hint">{new Message("app-exports-hint")}</p>
            <ul class="rows">{table.Exports.Reverse().Select(export => Row(screen, table, export))}</ul>
            {DropZone.NextExport(screen, table)}
            </div>
            <div class="ending">
            <a class="button primary" href="{open}">{new Message("app-open-table")}</a>
            {Confirmed(screen, screen.Link(table, "delete"), new Message("app-delete"), DeletionOf(screen, table))}
            </div>
            </div>
            """
        );
        return screen.Page(table.Name, Screen.PathOf(table, "files"), main, "narrow");
    }

    private static Markup DeletionOf(Screen screen, SavedTable table) =>
        screen.Html(
            $"""
            <p>{new Message("app-delete-warning", ("name", table.Name))}</p>
            <button class="danger">{new Message("app-delete-confirm")}</button>
            """
        );

    /// <summary>The only export goes with its table, so it has no button of its own.</summary>
    private static Markup Row(Screen screen, SavedTable table, SavedExport export)
    {
        var question = screen.Html(
            $"""
            <input type="hidden" name="file" value="{export.File}">
            <button class="danger">{new Message("app-remove-named", ("name", export.Name))}</button>
            """
        );
        var removal = Confirmed(screen, screen.Link(table, "remove"), new Message("app-remove"), question);
        return screen.Html(
            $"""<li><div class="name">{export.Name}</div>{(table.Exports.Count > 1 ? removal : Markup.None)}</li>"""
        );
    }

    /// <summary>An action that cannot be undone takes a second click.</summary>
    private static Markup Confirmed(Screen screen, string action, Message label, Markup question) =>
        screen.Html(
            $"""
            <details class="menu"><summary class="quiet">{label}</summary>
            <form class="panel" method="post" action="{action}">{question}</form></details>
            """
        );
}
