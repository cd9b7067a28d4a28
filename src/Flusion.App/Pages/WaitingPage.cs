using Flusion.App.Saved;
using Flusion.App.Work;

namespace Flusion.App.Pages;

/// <summary>The screen while a table is read or forecast. Its script loads the page again when that is over.</summary>
internal static class WaitingPage
{
    public static Markup Of(Screen screen, SavedTable table, Job job)
    {
        var main = screen.Html(
            $"""
            {screen.Masthead(table.Name)}
            <div class="column">
            <form class="card waiting" method="post" action="{screen.Link(table, "cancel")}"
              data-progress="{screen.Link(table, "progress")}" data-lost="{new Message("app-lost")}">
            <p id="stage" class="invitation" role="status">{job.Stage}</p>
            <progress aria-labelledby="stage"></progress>
            <button>{new Message("app-cancel")}</button>
            </form>
            </div>
            """
        );
        return screen.Page(job.Stage, Screen.PathOf(table, job.IsForecast ? "forecast" : ""), main, "narrow");
    }
}
