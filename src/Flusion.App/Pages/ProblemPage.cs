using Flusion.App.Saved;
using Flusion.App.Work;

namespace Flusion.App.Pages;

/// <summary>The screen of a table that cannot be read yet: a question, or an error and its row.</summary>
internal sealed class ProblemPage(Screen screen, SavedTable table, Problem problem)
{
    private readonly Controls controls = new(screen, table, [.. problem.Excerpt?.Columns.Except([""]) ?? []]);

    /// <summary>The export that is likeliest to be at fault.</summary>
    private readonly SavedExport suspect = problem.Export ?? table.Exports[^1];

    public Markup Show()
    {
        var message = problem.Message;
        var rivals = table.Exports.Where(each =>
            each.Name.Equals(message["first"]) || each.Name.Equals(message["second"])
        );
        if (message.Code == "exports-share-day" && rivals.ToList() is [var earlier, var later])
        {
            return Page(new Message("app-question-heading"), WhichExport(earlier, later));
        }

        return problem.Choices.Count > 0
            ? Page(new Message("app-question-heading"), Card())
            : Page(new Message("app-refusal-heading"), screen.Html($"{Card()}{Replacement()}"));
    }

    private Markup Page(Message heading, Markup content)
    {
        var place = new Message("app-place", ("where", problem.Message.Where ?? new SourceLine(table.Name)));
        var main = screen.Html(
            $"""
            {screen.Masthead(heading, place)}
            <div class="column">
            {content}
            <div class="links">
            {Withdrawal()}
            <a class="quiet" href="{screen.Link(table, "files")}">{new Message("app-manage")}</a>
            </div>
            </div>
            """
        );
        return screen.Page(heading, Screen.PathOf(table), main, "narrow");
    }

    private Markup Card()
    {
        var answers = screen.Html($"""<div class="answers">{problem.Choices.Select(controls.Button)}</div>""");
        return screen.Html(
            $"""
            <div class="card problem">
            <p class="invitation">{screen.Sentence(problem.Message with { Where = null })}</p>
            {(problem.Choices.Count > 0 ? answers : Markup.None)}
            {(screen.Words.Advice(problem.Message) is { } advice ? screen.Html($"<p>{advice}</p>") : Markup.None)}
            {(problem.Excerpt is { Rows.Count: > 0 } excerpt ? Rows(excerpt) : Markup.None)}
            {Adjustments()}
            {controls.Reset(SettingLabels.Names)}
            </div>
            """
        );
    }

    /// <summary>A corrected export of the same week is the usual cause, so it gets a question of its own.</summary>
    private Markup WhichExport(SavedExport earlier, SavedExport later) =>
        screen.Html(
            $"""
            <div class="card problem">
            <p class="invitation">{new Message("app-two-exports", ("earlier", earlier.Name), ("later", later.Name))}</p>
            <div class="answers">
            {Removal(earlier, "choice", new Message("app-keep-later", ("name", later.Name)))}
            {Removal(later, "choice", new Message("app-keep-earlier", ("name", earlier.Name)))}
            </div>
            </div>
            """
        );

    /// <summary>One click takes back the newest file, unless forecasts would go with it.</summary>
    private Markup Withdrawal() =>
        suspect == table.Exports[^1] && (table.Forecast is null || table.Exports.Count > 1)
            ? Removal(suspect, "quiet", new Message("app-remove-named", ("name", suspect.Name)))
            : Markup.None;

    private Markup Removal(SavedExport export, string look, Message label) =>
        screen.Html(
            $"""
            <form method="post" action="{screen.Link(table, "remove")}">
            {controls.Hidden("file", export.File)}<button class="{look}">{label}</button>
            </form>
            """
        );

    /// <summary>The controls that an error names stand open, and the others are folded away.</summary>
    private Markup Adjustments()
    {
        var named = Controls.OfReading.Where(name => problem.Choices.Count == 0 && problem.Message.Settings.Has(name));
        var suggested = screen.Html(
            $"""
            <form method="post" action="{screen.Link(table)}">
            <div class="fields">{named.Select(controls.For)}</div>
            <button class="primary">{new Message("app-read-again")}</button>
            </form>
            """
        );
        var others = ReadingPage.Adjustments(screen, table, controls, Controls.OfReading.Except(named));
        return screen.Html($"{(named.Any() ? suggested : Markup.None)}{others}");
    }

    private Markup Replacement() =>
        DropZone.Large(
            screen,
            screen.Link(table, "exports"),
            new Message("app-drop-corrected"),
            new Message("app-drop-corrected-hint", ("name", suspect.Name)),
            controls.Hidden("replaces", suspect.File)
        );

    private Markup Rows(Excerpt excerpt)
    {
        var width = Math.Max(excerpt.Columns.Count, excerpt.Rows.Max(row => row.Cells.Length));
        IEnumerable<string> Padded(IReadOnlyList<string> cells) =>
            [.. cells, .. Enumerable.Repeat("", width - cells.Count)];

        var names = Padded(excerpt.Columns)
            .Select(name => name == "" ? screen.Html($"<td></td>") : screen.Html($"""<th scope="col">{name}</th>"""));
        var rows = excerpt.Rows.Select(row =>
            screen.Html(
                $"""
                <tr{Markup.Flag("aria-current=\"true\"", row.Line == problem.Message.Where?.Line)}>
                <th scope="row">{row.Line}</th>{Padded(row.Cells).Select(cell => screen.Html($"<td>{cell}</td>"))}
                </tr>
                """
            )
        );
        return screen.Html(
            $"""
            <div class="excerpt" role="region" tabindex="0" aria-label="{suspect.Name}"><table>
            <thead><tr><th scope="col">{new Message("app-line")}</th>{names}</tr></thead>
            <tbody>{rows}</tbody>
            </table></div>
            """
        );
    }
}
