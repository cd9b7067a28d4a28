using Flusion.App.Saved;
using Flusion.App.Work;
using Flusion.IO.UserTables;
using Flusion.Pipeline.Configuration;
using Flusion.Pipeline.Tables;

namespace Flusion.App.Pages;

/// <summary>All that can be asked of a table's forecast. What does not apply to the table is left out.</summary>
internal sealed class AskForm(Screen screen, SavedTable saved, UserTable table, Controls controls)
{
    private IReadOnlyList<Setting> Settings => saved.Settings;

    public Markup Show()
    {
        var period = table.Timeline.Period;
        var steps = Settings.ValuesOf("steps").LastOrDefault() ?? TableRun.UsualSteps.Text();
        var canAddTotal = table.Series.Count > 1 && table.Series.All(series => series.Scale != SpatialScale.Nation);
        return screen.Html(
            $"""
            <form class="card ask" method="post" action="{screen.Link(saved, "forecast")}">
            <h2>{new Message("app-ask-heading")}</h2>
            {controls.Shown("steps")}
            <label class="field"><span>{SettingLabels.Of("steps")}</span>
            <span class="with-unit"><input type="number" name="steps" value="{steps}" required min="1"
              max="{new PeriodsOptions().Of(period).MostSteps}"> {new Message(
                "app-steps-unit",
                ("period", period)
            )}</span>
            </label>
            {(canAddTotal || Settings.Has("total") ? controls.Switch("total") : Markup.None)}
            {controls.Switch("peak")}
            {Thresholds()}
            {Signals()}
            {More()}
            <button class="primary">{new Message("app-forecast")}</button>
            </form>
            """
        );
    }

    private List<string> NumberColumns(params ColumnUse[] uses) =>
        [.. table.Columns.Where(column => column.IsNumeric && uses.Contains(column.Use)).Select(column => column.Name)];

    private Markup Folded(Message summary, string[] names, Markup content) =>
        screen.Html(
            $"<details{Markup.Flag("open", names.Any(Settings.Has))}><summary>{summary}</summary>{content}</details>"
        );

    private Markup Thresholds()
    {
        var set = Settings.ValuesOf("threshold").ToLookup(Questions.KindOf);
        var label = new Message("app-threshold-number");
        var numbers = set[ThresholdKind.Number]
            .Append("")
            .Select(number =>
                screen.Html(
                    $"""<input type="number" step="any" name="threshold" value="{number}" aria-label="{label}">"""
                )
            );
        var limits = NumberColumns(ColumnUse.Unused, ColumnUse.Limit, ColumnUse.Signal)
            .Union(set[ThresholdKind.Column])
            .Select(column => controls.Box("threshold", column, new Message("app-threshold-column", ("name", column))));
        var content = screen.Html(
            $"""
            {controls.Shown("threshold")}{controls.Hint(new Message("app-threshold-hint"))}
            <label class="field"><span>{label}</span><span class="with-unit">{numbers}</span></label>
            {controls.Box("threshold", Questions.Usual, new Message("app-threshold-usual"))}
            {controls.Box("threshold", Questions.Mem, new Message("app-threshold-mem"))}
            {limits}
            """
        );
        return Folded(SettingLabels.Of("threshold"), ["threshold"], content);
    }

    private Markup Signals()
    {
        // Of several columns that are each being forecast, one may really be a signal for another.
        var forecast = NumberColumns(ColumnUse.Values);
        var columns = NumberColumns(ColumnUse.Unused, ColumnUse.Limit, ColumnUse.Signal)
            .Union(forecast.Count > 1 ? forecast : [])
            .Union(Settings.ValuesOf("using"))
            .ToList();
        var content = screen.Html(
            $"""
            {controls.Shown("using")}
            {controls.Hint(columns.Count > 0 ? new Message("app-using-hint") : new Message("app-using-none"))}
            <div class="boxes">{columns.Select(column => controls.Box("using", column, column))}</div>
            """
        );
        return Folded(SettingLabels.Of("using"), ["using"], content);
    }

    private Markup More()
    {
        var samples = Settings.ValuesOf("samples").LastOrDefault();
        var content = screen.Html(
            $"""
            {controls.Menu("channel")}
            {controls.Shown("samples")}
            <label class="field"><span>{SettingLabels.Of("samples")}</span>{controls.Hint(
                new Message("app-samples-hint")
            )}
            <input type="number" name="samples" min="1" value="{samples}"></label>
            {(Settings.Has("trust") ? controls.Boxes("trust", []) : Markup.None)}
            """
        );
        return Folded(new Message("app-more-options"), ["channel", "samples", "trust"], content);
    }
}
