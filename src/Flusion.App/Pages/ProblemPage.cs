using Flusion.App.Saved;
using Flusion.App.Work;

namespace Flusion.App.Pages;

/// <summary>The screen of a table that cannot be read yet: a question with its answers, or an error with its row.</summary>
internal static class ProblemPage
{
    public static Markup Of(Screen screen, SavedTable table, Problem problem)
    {
        var controls = new Controls(screen, table, [.. problem.Excerpt?.Columns.Where(name => name != "") ?? []]);
        var isQuestion = problem.Choices.Count > 0;
        var heading = isQuestion ? new Message("app-question-heading") : new Message("app-refusal-heading");
        var message = problem.Message;
        var suspect = table.Exports.FirstOrDefault(each => each.Name == problem.Excerpt?.File) ?? table.Exports[^1];
        var choices = screen.Html($"""<div class="answers">{problem.Choices.Select(controls.Button)}</div>""");
        var main = screen.Html(
            $"""
            {screen.Masthead(heading, new Message("app-place", ("where", message.Where ?? new SourceLine(table.Name))))}
            <div class="column">
            <div class="card problem">
            <p class="invitation">{screen.Sentence(message with { Where = null })}</p>
            {(isQuestion ? choices : Markup.None)}
            {(screen.Words.Advice(message) is { } advice ? screen.Html($"<p>{advice}</p>") : Markup.None)}
            {(problem.Excerpt is { Rows.Count: > 0 } rows ? Rows(screen, rows, message.Where?.Line) : Markup.None)}
            {Adjustments(screen, table, controls, isQuestion ? [] : [.. message.Settings])}
            </div>
            {(isQuestion ? Markup.None : Replacement(screen, table, controls, suspect))}
            <form class="example" method="post" action="{screen.Link(table, "remove")}">
            {controls.Hidden("file", suspect.File)}
            <button class="quiet">{new Message("app-remove-named", ("name", suspect.Name))}</button>
            </form>
            </div>
            """
        );
        return screen.Page(heading, Screen.PathOf(table), main, "narrow");
    }

    /// <summary>The controls that the message names stand open, and the others are folded away.</summary>
    private static Markup Adjustments(Screen screen, SavedTable table, Controls controls, List<Setting> named)
    {
        var names = Controls.OfReading.Where(named.Has).ToList();
        var suggested = screen.Html(
            $"""
            <form method="post" action="{screen.Link(table)}">
            <div class="fields">{names.Select(controls.For)}</div>
            <button class="primary">{new Message("app-read-again")}</button>
            </form>
            """
        );
        return screen.Html(
            $"""
            {(names.Count > 0 ? suggested : Markup.None)}
            {ReadingPage.Adjustments(screen, table, controls, Controls.OfReading.Except(names))}
            {controls.Reset(SettingLabels.Names)}
            """
        );
    }

    private static Markup Replacement(Screen screen, SavedTable table, Controls controls, Export suspect) =>
        DropZone.Large(
            screen,
            screen.Link(table, "exports"),
            new Message("app-drop-corrected"),
            new Message("app-drop-corrected-hint", ("name", suspect.Name)),
            controls.Hidden("replaces", suspect.File)
        );

    private static Markup Rows(Screen screen, Excerpt excerpt, int? faultyLine)
    {
        var width = Math.Max(excerpt.Columns.Count, excerpt.Rows.Max(row => row.Cells.Length));
        IEnumerable<string> Padded(IReadOnlyList<string> cells) =>
            cells.Concat(Enumerable.Repeat("", width - cells.Count));

        var names = Padded(excerpt.Columns)
            .Select(name => name == "" ? screen.Html($"<td></td>") : screen.Html($"""<th scope="col">{name}</th>"""));
        var rows = excerpt.Rows.Select(row =>
            screen.Html(
                $"""
                <tr{Markup.Flag("aria-current=\"true\"", row.Line == faultyLine)}><th scope="row">{row.Line}</th>
                {Padded(row.Cells).Select(cell => screen.Html($"<td>{cell}</td>"))}</tr>
                """
            )
        );
        return screen.Html(
            $"""
            <div class="excerpt" role="region" tabindex="0" aria-label="{excerpt.File}"><table>
            <thead><tr><th scope="col">{new Message("app-line")}</th>{names}</tr></thead>
            <tbody>{rows}</tbody>
            </table></div>
            """
        );
    }
}
