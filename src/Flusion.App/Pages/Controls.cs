using Flusion.App.Saved;
using Flusion.App.Work;
using Flusion.IO.UserTables;

namespace Flusion.App.Pages;

/// <summary>Settings as the controls of a form. A field has the name of its setting.</summary>
/// <param name="screen">The language.</param>
/// <param name="table">The table whose settings the controls show.</param>
/// <param name="columns">The names of its columns, as far as they are known.</param>
internal sealed class Controls(Screen screen, SavedTable table, IReadOnlyList<string> columns)
{
    /// <summary>Names each setting that a form shows, since a box that is not ticked sends nothing.</summary>
    public const string ShownField = "shown";

    /// <summary>Holds each setting of an answer to a question.</summary>
    public const string ChoiceField = "choice";

    /// <summary>The settings that say how the table is read, the most often needed first.</summary>
    public static readonly string[] OfReading =
    [
        "value",
        "by",
        "date_column",
        "where",
        "period",
        "values",
        "rows",
        "absent",
        "dates",
        "week_ends",
        "report_date",
        "date_order",
        "decimal_mark",
        "sheet",
        "encoding",
    ];

    /// <summary>The control of one of the settings <see cref="OfReading"/>.</summary>
    public Markup For(string name)
    {
        var named = columns.Select(column => (column, (object)column));
        var none = (TableShape.None, (object)new Message("app-option-none"));
        return name switch
        {
            _ when SettingLabels.OptionsOf(name).Count > 0 => Menu(name),
            "value" when columns.Count > 0 => Boxes(name, named),
            "by" when columns.Count > 0 => Boxes(name, named.Append(none)),
            "date_column" when columns.Count > 0 => Menu(name, named),
            "report_date" when columns.Count > 0 => Menu(name, named.Append(none)),
            "where" => Texts(name, [.. table.Settings.ValuesOf(name), ""], new Message("app-where-hint")),
            _ => Texts(name, table.Settings.ValuesOf(name).DefaultIfEmpty(""), new Message("app-automatic")),
        };
    }

    /// <summary>A form with one button, which lays the settings of a choice over the table's.</summary>
    public Markup Button(Choice choice)
    {
        var fields = choice.Settings.Select(setting => Hidden(ChoiceField, SettingText.Of(setting)));
        return screen.Html(
            $"""
            <form method="post" action="{screen.Link(table)}">
            {fields}<button class="choice">{screen.Sentence(choice.Meaning)}</button>
            </form>
            """
        );
    }

    /// <summary>A button that leaves these settings to Flusion again, if any of them is set.</summary>
    public Markup Reset(IEnumerable<string> names) =>
        names.Any(table.Settings.Has)
            ? screen.Html(
                $"""
                <form method="post" action="{screen.Link(table)}">
                {names.Select(Shown)}<button class="quiet">{new Message("app-reset")}</button>
                </form>
                """
            )
            : Markup.None;

    public Markup Shown(string name) => Hidden(ShownField, name);

    public Markup Hidden(string name, string value) =>
        screen.Html($"""<input type="hidden" name="{name}" value="{value}">""");

    /// <summary>A box for a setting that takes no value.</summary>
    public Markup Switch(string name) =>
        screen.Html($"{Shown(name)}{Box(name, "on", SettingLabels.Of(name), table.Settings.Has(name))}");

    /// <summary>A box for one of the values of a setting.</summary>
    public Markup Box(string name, string value, object label) =>
        Box(name, value, label, table.Settings.Contains(new Setting(name, value)));

    /// <summary>A box for each option, and for any other value that is set.</summary>
    public Markup Boxes(string name, IEnumerable<(string Value, object Label)> options, Message? hint = null) =>
        screen.Html(
            $"""
            <fieldset class="field wide"><legend>{SettingLabels.Of(name)}</legend>{Shown(name)}{Hint(hint)}
            <div class="boxes">{WithSet(name, options).Select(option => Box(name, option.Value, option.Label))}</div>
            </fieldset>
            """
        );

    /// <summary>A menu of the setting's fixed values.</summary>
    public Markup Menu(string name) =>
        Menu(name, SettingLabels.OptionsOf(name).Select(option => (option.Value, (object)option.Label)));

    public Markup Hint(Message? hint) =>
        hint is null ? Markup.None : screen.Html($"""<span class="hint">{hint}</span>""");

    private Markup Menu(string name, IEnumerable<(string Value, object Label)> options)
    {
        var items = WithSet(name, options)
            .Select(option =>
            {
                var selected = Markup.Flag("selected", table.Settings.Contains(new Setting(name, option.Value)));
                return screen.Html($"""<option value="{option.Value}"{selected}>{option.Label}</option>""");
            });
        return screen.Html(
            $"""
            {Shown(name)}<div class="field"><label for="set-{name}">{SettingLabels.Of(name)}</label>
            <select id="set-{name}" name="{name}"><option value="">{new Message(
                "app-automatic"
            )}</option>{items}</select>
            </div>
            """
        );
    }

    private Markup Texts(string name, IEnumerable<string> values, Message placeholder)
    {
        var label = SettingLabels.Of(name);
        var inputs = values.Select(value =>
            screen.Html($"""<input name="{name}" value="{value}" placeholder="{placeholder}" aria-label="{label}">""")
        );
        return screen.Html($"""{Shown(name)}<label class="field"><span>{label}</span>{inputs}</label>""");
    }

    private Markup Box(string name, string value, object label, bool isTicked) =>
        screen.Html(
            $"""
            <label class="box"><input type="checkbox" name="{name}" value="{value}"{Markup.Flag("checked", isTicked)}>
            <span>{label}</span></label>
            """
        );

    /// <summary>So that sending a form never drops a value for which it had no place.</summary>
    private IEnumerable<(string Value, object Label)> WithSet(
        string name,
        IEnumerable<(string Value, object)> options
    ) =>
        options.UnionBy(table.Settings.ValuesOf(name).Select(value => (Value: value, (object)value)), each =>
            each.Value
        );
}
