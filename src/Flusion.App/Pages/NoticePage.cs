namespace Flusion.App.Pages;

/// <summary>Screens that only tell one thing.</summary>
internal static class NoticePage
{
    public static Markup OfFailure(Screen screen, Message message) =>
        Of(
            screen,
            new Message("app-failure-heading"),
            screen.Html(
                $"""
                {screen.Notice(message, "failure")}
                <p><a class="button primary" href="{screen.Link("/")}">{new Message("app-back-home")}</a></p>
                """
            )
        );

    public static Markup OfClosing(Screen screen) =>
        Of(screen, new Message("app-closed-heading"), screen.Html($"<p>{new Message("app-closed")}</p>"), "closed");

    private static Markup Of(Screen screen, Message heading, Markup content, string layout = "")
    {
        var main = screen.Html($"""{screen.Masthead(heading)}<div class="column">{content}</div>""");
        return screen.Page(heading, "/", main, $"narrow {layout}");
    }
}
