using System.Text.Json;

namespace Flusion.Reports;

/// <summary>A table that the reader can sort by any column.</summary>
internal sealed record TableView(ReportSection Section, PageText Title, ResultTable Data) : ReportView(Section, Title)
{
    /// <summary>The columns on the page; all of them if left out. The download has every column.</summary>
    public IReadOnlyList<Field> Fields { get; init; } = [];

    /// <summary>Columns that each get a menu; only rows with the chosen values are shown.</summary>
    public IReadOnlyList<string> Selectors { get; init; } = [];

    /// <summary>Rows whose first cell is one of these stand out.</summary>
    public IReadOnlyList<string> Highlight { get; init; } = [];

    /// <summary>Whether only the first rows show until the reader asks for all.</summary>
    public bool Shortened { get; init; }

    public override string Script => "table";

    public override bool IsEmpty => !Data.Rows.Any();

    public override void WriteProperties(Utf8JsonWriter json, MessageWriter words)
    {
        var table = new PageTable(Data, words);
        table.Require(Title, [.. Fields.Select(field => field.Column), .. Selectors]);
        json.WriteStartArray("fields");
        foreach (var field in Fields)
        {
            field.Write(json, words);
        }

        json.WriteEndArray();
        json.WriteStrings("selectors", Selectors);
        json.WriteStrings("highlight", Highlight);
        json.WriteBoolean("shortened", Shortened);
        table.Write(json, "table");
    }
}
