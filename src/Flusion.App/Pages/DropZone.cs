using Flusion.App.Saved;

namespace Flusion.App.Pages;

/// <summary>Forms that send files. The script sends one as soon as files are picked for it or dropped on it.</summary>
internal static class DropZone
{
    public static Message TooLarge { get; } =
        new("app-too-large", ("megabytes", Upload.MostBytes / 1_000_000), ("files", Upload.MostFiles));

    /// <summary>A large target with a heading.</summary>
    public static Markup Large(Screen screen, string action, Message heading, Message hint, Markup? fields = null)
    {
        var content = screen.Html(
            $"""
            {fields}
            <svg viewBox="0 0 24 24" aria-hidden="true"><path d="M12 16V4M7 9l5-5 5 5M4 15v5h16v-5"/></svg>
            <p class="invitation">{heading}</p>
            <p class="hint">{hint}</p>
            {Picker(screen, new Message("app-choose-file"), "button primary")}
            """
        );
        return Form(screen, action, "drop", content);
    }

    /// <summary>A button that adds the next export to a table.</summary>
    public static Markup NextExport(Screen screen, SavedTable table) =>
        Form(screen, screen.Link(table, "exports"), "next", Picker(screen, new Message("app-add-export"), "button"));

    private static Markup Picker(Screen screen, Message label, string look) =>
        screen.Html($"""<label class="{look}">{label}<input type="file" name="file" multiple></label>""");

    private static Markup Form(Screen screen, string action, string look, Markup content) =>
        screen.Html(
            $"""
            <form class="upload {look}" method="post" enctype="multipart/form-data" action="{action}"
              data-most-bytes="{Upload.MostBytes}" data-most-files="{Upload.MostFiles}"
              data-too-large="{screen.Words.Write(TooLarge)}" data-sending="{new Message("app-sending")}">
            {content}
            <p class="status" role="status"></p>
            </form>
            """
        );
}
