using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Flusion.IO.Output;
using Flusion.IO.Text;

namespace Flusion.Hubs.Validation;

/// <summary>
/// A metadata file with the keys of a hub's schema. What only the user knows is left empty, so the file fails
/// validation until it is complete. Optional keys are comments.
/// </summary>
/// <param name="answers">The values that are known, by key: text or booleans.</param>
internal sealed class MetadataTemplate(IReadOnlyDictionary<string, object> answers)
{
    private const string FluSightKeys = """
        {
          "required": ["team_name", "team_abbr", "model_name", "model_abbr", "model_contributors", "website_url", "license", "designated_model",
                       "data_inputs", "methods", "methods_long", "ensemble_of_models", "ensemble_of_hub_models"],
          "properties": {
            "model_contributors": {"items": {"required": ["name", "affiliation", "email"]}},
            "designated_model": {"type": "boolean"}
          }
        }
        """;

    // JSON's quoted strings are YAML's too.
    private static readonly JsonSerializerOptions Quoting = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly StringBuilder text = new();
    private readonly List<string> openKeys = [];

    /// <summary>
    /// Returns the keys that are left empty. It never replaces a file, which holds the user's own words.
    /// </summary>
    public IReadOnlyList<string> Write(string path, string? hubFolder)
    {
        if (
            MetadataFile
                .Extensions.Select(extension => Path.ChangeExtension(path, extension))
                .FirstOrDefault(File.Exists) is
            { } existing
        )
        {
            throw new InputException(
                new SourceLine(existing),
                "the file is there already.",
                "Edit it, or remove it to start afresh."
            );
        }

        var schema = hubFolder is null
            ? JsonNode.Parse(FluSightKeys)
            : JsonSerializer.SerializeToNode(JsonPart.Read(MetadataSchema.PathIn(hubFolder)).Element);
        text.Append("# Fill in the empty keys, check the others, and run \"flusion validate\" on this file.\n");
        AppendKeys(schema as JsonObject, indent: "", path: "");
        AtomicFile.WriteText(path, text.ToString());
        return openKeys;
    }

    private static string OneLine(string words) =>
        string.Concat(words.Select(letter => char.IsControl(letter) || letter is '\u2028' or '\u2029' ? ' ' : letter));

    private static string? HintFor(JsonObject? rule) =>
        rule?["enum"] is JsonArray choices ? $"One of {string.Join(", ", choices)}."
        : $"{(rule?["type"]?.ToString() == "boolean" ? "true or false. " : "")}{rule?["description"]}".Trim()
            is { Length: > 0 } hint
            ? hint
        : null;

    private void AppendKeys(JsonObject? schema, string indent, string path)
    {
        var required = (schema?["required"] as JsonArray ?? []).Select(key => $"{key}").ToList();
        var properties = schema?["properties"] as JsonObject ?? [];

        // A list's entries often require nothing, and yet are of no use empty.
        var isOpen = required.Count == 0 && indent.Length > 0;
        foreach (
            var key in required.Union(
                properties.Where(property => property.Value is JsonObject).Select(property => property.Key)
            )
        )
        {
            var rule = properties[key] as JsonObject;
            var name = key.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_')
                ? key
                : JsonSerializer.Serialize(key);
            if (answers.TryGetValue(key, out var answer))
            {
                text.Append(
                    CultureInfo.InvariantCulture,
                    $"{indent}{name}: {JsonSerializer.Serialize(answer, Quoting)}\n"
                );
            }
            else if (!required.Contains(key) && !(isOpen && key == properties.First().Key))
            {
                text.Append(OneLine($"{indent}# {name}:   {HintFor(rule)}").TrimEnd()).Append('\n');
            }
            else if (
                (rule?["items"] as JsonObject ?? rule) is { } inner
                && (inner.ContainsKey("properties") || inner.ContainsKey("required"))
            )
            {
                text.Append(CultureInfo.InvariantCulture, $"{indent}{name}:\n")
                    .Append(inner == rule ? "" : $"{indent}  -\n");
                AppendKeys(inner, indent + (inner == rule ? "  " : "    "), $"{path}{key}.");
            }
            else
            {
                text.Append(OneLine($"{indent}{name}:{(HintFor(rule) is { } hint ? $"   # {hint}" : "")}"))
                    .Append('\n');
                openKeys.Add(path + key);
            }
        }
    }
}
