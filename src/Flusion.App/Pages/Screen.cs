using System.Globalization;
using System.Net;
using Flusion.App.Saved;

namespace Flusion.App.Pages;

/// <summary>What every page is made with: its language, its links and the frame around it.</summary>
internal sealed class Screen
{
    private readonly string token;

    public Screen(string language, string token)
    {
        this.token = token;
        var plain = MessageWriter.For(language) with { DateStyle = "brief", NameOfPlace = place => place.Name };
        Words = plain.Naming(setting => plain.Statement(SettingLabels.InText(setting)));
    }

    /// <summary>It calls a setting by the label of its control.</summary>
    public MessageWriter Words { get; }

    public static string PathOf(SavedTable table, string page = "") => $"/tables/{table.Id}/{page}".TrimEnd('/');

    public string Link(string path) => $"{path}?token={token}";

    public string Link(SavedTable table, string page = "") => Link(PathOf(table, page));

    /// <summary>
    /// Fills a template. Markup goes in as it is, a message in this screen's language, a number as programs read it,
    /// and all text encoded, so that it stays text in an element and in a quoted attribute.
    /// </summary>
    public Markup Html(FormattableString template) =>
        new(string.Format(CultureInfo.InvariantCulture, template.Format, [.. template.GetArguments().Select(Fill)]));

    /// <summary>
    /// A message that stands alone. Many are written to follow a file's name, and so get a capital here, unless they
    /// start with the user's own words.
    /// </summary>
    public string Sentence(Message message)
    {
        var text = Words.Statement(message);
        return text is [var first, ..] && !StartsWithName(text, message)
            ? char.ToUpperInvariant(first) + text[1..]
            : text;
    }

    /// <summary>A whole page.</summary>
    /// <param name="title">Its title in the browser.</param>
    /// <param name="path">Where the language switch posts to, which then shows this page again.</param>
    /// <param name="main">Its content.</param>
    /// <param name="layout">The class of its body.</param>
    public Markup Page(object title, string path, Markup main, string layout = "plain") =>
        Html(
            $"""
            <!doctype html>
            <html lang="{Words.Language.Code}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{title} · Flusion</title>
            <link rel="icon" href="{Link("/assets/icon.svg")}">
            <link rel="stylesheet" href="{Link("/assets/app.css")}">
            <script type="module" src="{Link("/assets/app.js")}"></script>
            </head>
            <body class="{layout}">
            <header class="bar"><div class="column">
            <a class="home" href="{Link("/")}"><img src="{Link("/assets/icon.svg")}" alt=""> Flusion</a>
            <form class="languages" method="post" action="{Link(path)}" aria-label="{new Message("app-language")}">
            {Language.Codes.Select(LanguageButton)}
            </form>
            </div></header>
            <main>{main}</main>
            </body>
            </html>
            """
        );

    /// <summary>The dark head of a page, as the report has it.</summary>
    public Markup Masthead(object heading, object? subtitle = null) =>
        Html(
            $"""
            <div class="masthead"><div class="column"><div>
            <h1>{heading}</h1>
            {(subtitle is null ? Markup.None : Html($"""<p class="subtitle">{subtitle}</p>"""))}
            </div></div></div>
            """
        );

    /// <summary>A message with its way out.</summary>
    /// <param name="message">What to say.</param>
    /// <param name="kind">The class that colours it: "warning" or "failure".</param>
    public Markup Notice(Message message, string kind) =>
        Html($"""<div class="notice {kind}"><p>{Sentence(message)} {Words.Advice(message)}</p></div>""");

    private static bool StartsWithName(string text, object? argument) =>
        argument switch
        {
            string name => name.Length > 0 && text.StartsWith(name, StringComparison.Ordinal),
            Location place => StartsWithName(text, place.Name),
            Message message => StartsWithName(text, message.Where?.File)
                || message.Arguments.Any(each => StartsWithName(text, each.Value)),
            IEnumerable<object> items => StartsWithName(text, items.FirstOrDefault()),
            _ => false,
        };

    private Markup LanguageButton(string code)
    {
        var name = Language.Of(code).Name;
        var isCurrent = code == Words.Language.Code ? "true" : "false";
        return Html(
            $"""
            <button name="language" value="{code}" lang="{code}" aria-pressed="{isCurrent}"
              aria-label="{name} {code}"><span class="long">{name}</span><span class="short">{code}</span></button>
            """
        );
    }

    private object Fill(object? value) =>
        value switch
        {
            null => "",
            Markup markup => markup.Html,
            IEnumerable<Markup> parts => string.Concat(parts.Select(part => part.Html)),
            Message message => WebUtility.HtmlEncode(Words.Statement(message)),
            int or long or double => value,
            _ => WebUtility.HtmlEncode(value.ToString() ?? ""),
        };
}
