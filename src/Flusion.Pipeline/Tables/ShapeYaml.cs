using Flusion.IO.Text;
using Flusion.IO.UserTables;

namespace Flusion.Pipeline.Tables;

/// <summary>
/// The configuration that reads a table as it was just understood, so that nothing is left to recognise.
/// </summary>
internal static class ShapeYaml
{
    private static readonly SourceLine Nowhere = new("");

    public static string Of(TableShape shape, TextOptions text)
    {
        var table = Map(
            ("value", List(shape.Value)),
            ("date_column", Text(shape.DateColumn)),
            ("by", List(shape.By)),
            ("where", List(shape.Where)),
            ("period", Choice(shape.Period)),
            ("dates", Choice(shape.Dates)),
            ("week_ends", Choice(shape.WeekEnds)),
            ("absent", Choice(shape.Absent)),
            ("rows", Choice(shape.Rows)),
            ("values", Choice(shape.Values)),
            ("report_date", Text(shape.ReportDate)),
            ("using", List(shape.Using))
        );
        var data = Map(
            ("date_order", Choice(text.DateOrder)),
            ("decimal_mark", Choice(text.DecimalMark)),
            ("encoding", Text(text.Encoding)),
            ("sheet", Text(text.Sheet))
        );
        return YamlWriter.ToText(
            Map(("extends", Text("default")), ("table", table), ("data", data.Entries.Count > 0 ? data : null))
        );
    }

    private static YamlMap Map(params (string Key, YamlValue? Value)[] entries)
    {
        var map = new YamlMap(Nowhere, []);
        foreach (var (key, value) in entries)
        {
            map = value is null ? map : map.With(key, value);
        }

        return map;
    }

    private static YamlScalar? Text(string? text) =>
        text is null ? null : new YamlScalar(Nowhere, text, IsPlain: false);

    private static YamlList? List(IReadOnlyList<string> items) =>
        items.Count == 0 ? null : new YamlList(Nowhere, [.. items.Select(item => Text(item)!)]);

    private static YamlScalar? Choice(Enum? choice) =>
        Text(choice is null ? null : System.Text.Json.JsonNamingPolicy.SnakeCaseLower.ConvertName(choice.ToString()));
}
