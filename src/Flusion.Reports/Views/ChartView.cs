using System.Text.Json;

namespace Flusion.Reports;

/// <summary>How rows are drawn. Bars, boxes and intervals lie on their side when the column of Y holds text.</summary>
internal enum ChartKind
{
    /// <summary>
    /// A line for each series, with a band if there are bounds. A row with a label is a marked point beside the line.
    /// </summary>
    Lines,

    Bars,

    StackedBars,

    /// <summary>Give every value; the page gets only each box's summary.</summary>
    Boxes,

    Scatter,

    /// <summary>Needs <see cref="ChartView.Colour"/>.</summary>
    HeatMap,

    /// <summary>A point with a whisker from its lower to its upper bound.</summary>
    Intervals,
}

/// <summary>
/// A chart of a table with one row for each point. Categories, series and choices keep the order of their first rows.
/// </summary>
internal sealed record ChartView(
    ReportSection Section,
    PageText Title,
    ChartKind Kind,
    ResultTable Data,
    Field X,
    Field Y
) : ReportView(Section, Title)
{
    /// <summary>The column whose values each get a colour.</summary>
    public string? Series { get; init; }

    /// <summary>
    /// The series in colour at first, if there are too many for all to be; the reader can choose others.
    /// </summary>
    public IReadOnlyList<string> Highlight { get; init; } = [];

    /// <summary>The series that holds what happened. It is drawn in black, in front of the others.</summary>
    public string? Observed { get; init; }

    /// <summary>The column whose values each get a small chart.</summary>
    public string? Panels { get; init; }

    /// <summary>Whether each panel has its own scale of values.</summary>
    public bool FreeScales { get; init; }

    /// <summary>
    /// Columns that each get a menu; only rows with the chosen values are drawn. A section's menus of one column move
    /// together.
    /// </summary>
    public IReadOnlyList<string> Selectors { get; init; } = [];

    /// <summary>The columns of each value's bounds.</summary>
    public (string Lower, string Upper)? Bounds { get; init; }

    /// <summary>The column of text to write beside points.</summary>
    public string? Label { get; init; }

    /// <summary>The column of text that shows only on hover, such as the code behind a plain name.</summary>
    public string? Detail { get; init; }

    /// <summary>The value of a heat map's cells.</summary>
    public Field? Colour { get; init; }

    /// <summary>Whether to draw the line on which X equals Y.</summary>
    public bool Diagonal { get; init; }

    public override string Script => "chart";

    public override bool IsEmpty => !Data.Rows.Any();

    public override void WriteProperties(Utf8JsonWriter json, MessageWriter words)
    {
        if (Kind == ChartKind.HeatMap && Colour is null)
        {
            throw new InvalidOperationException($"The heat map \"{Title}\" needs a Colour.");
        }

        var table = new PageTable(Data, words);
        table.Require(Title, [X.Column, Y.Column, Colour?.Column, Bounds?.Lower, Bounds?.Upper]);
        table.Require(Title, [Series, Panels, Label, Detail, .. Selectors]);
        if (Kind == ChartKind.Boxes)
        {
            var (category, value) = table.TypeOf(Y.Column) == CellType.Text ? (Y, X) : (X, Y);
            var inTitles = Data.Columns.Where(column =>
                $"{X.Title}{Y.Title}".Contains($"{{{column}}}", StringComparison.Ordinal)
            );
            table = new PageTable(
                BoxSummary.Of(table, [.. Selectors, .. inTitles, Panels, Series, category.Column], value.Column)
            );
        }

        json.WriteString("kind", JsonNamingPolicy.CamelCase.ConvertName(Kind.ToString()));
        foreach (var (name, field) in new[] { ("x", X), ("y", Y), ("colour", Colour) })
        {
            if (field is not null)
            {
                json.WritePropertyName(name);
                field.Write(json, words);
            }
        }

        json.WriteString("series", Series);
        json.WriteString("observed", Observed);
        json.WriteString("panels", Panels);
        json.WriteString("label", Label);
        json.WriteString("detail", Detail);
        json.WriteString("lower", Bounds?.Lower);
        json.WriteString("upper", Bounds?.Upper);
        json.WriteBoolean("freeScales", FreeScales);
        json.WriteBoolean("diagonal", Diagonal);
        json.WriteStrings("highlight", Highlight);
        json.WriteStrings("selectors", Selectors);
        table.Write(json, "table");
    }
}
