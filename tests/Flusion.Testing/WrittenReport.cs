using System.IO.Compression;
using System.Text.Json.Nodes;

namespace Flusion.Testing;

/// <summary>The data embedded in a report's page, read without a browser.</summary>
public sealed class WrittenReport(string html)
{
    private const string DataTag = "id=\"report_data\">";

    public string Html => html;

    /// <summary>What the reader sees before any script runs.</summary>
    public string Body =>
        html[html.IndexOf("<body>", StringComparison.Ordinal)..html.IndexOf(DataTag, StringComparison.Ordinal)];

    public JsonNode Data { get; } = JsonNode.Parse(html.Split(DataTag)[1].Split("</script>")[0]);

    public IEnumerable<string> ViewIds => Data["views"].AsArray().Select(view => (string)view["id"]);

    public IEnumerable<string> Models => Data["forecasts"]["models"].AsArray().GetValues<string>();

    public static WrittenReport Read(string path) => new(File.ReadAllText(path));

    public static JsonNode Unpack(JsonNode value)
    {
        if (value is JsonArray or JsonObject)
        {
            return value;
        }

        using var packed = new ZLibStream(
            new MemoryStream(Convert.FromBase64String((string)value)),
            CompressionMode.Decompress
        );
        return JsonNode.Parse(packed);
    }

    /// <summary>The rows of a chart or table, by column.</summary>
    public List<Dictionary<string, JsonNode>> Rows(string viewId)
    {
        var table = Data["views"].AsArray().Single(view => (string)view["id"] == viewId)["table"];
        return
        [
            .. Unpack(table["rows"])
                .AsArray()
                .Select(row => table["columns"].AsArray().GetValues<string>().Zip(row.AsArray()).ToDictionary()),
        ];
    }

    /// <summary>The forecasts and observations of one place, for the first target.</summary>
    public JsonNode Place(string code)
    {
        var index = Data["forecasts"]
            ["places"]
            .AsArray()
            .Single(place => (string)place["code"] == code)
            .GetElementIndex();
        return Unpack(Data["forecasts"]["targets"][0]["places"][index]);
    }
}
