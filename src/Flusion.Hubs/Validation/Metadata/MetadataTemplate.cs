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
/// <param name="answers">
/// What is known, by key: a boolean, or texts from the fullest to the shortest, of which the first that fits is taken.
/// </param>
internal sealed class MetadataTemplate(IReadOnlyDictionary<string, object> answers)
{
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
    public IReadOnlyList<string> Write(string path, JsonPart schema)
    {
        var spellings = MetadataFile.Extensions.Select(extension => Path.ChangeExtension(path, extension));
        if (spellings.FirstOrDefault(File.Exists) is { } existing)
        {
            throw new InputException(
                new SourceLine(existing),
                "the file is there already.",
                "Edit it, or remove it to start afresh."
            );
        }

        AppendLine("# Fill in the empty keys, check the others, and run \"flusion validate\" on this file.");
        AppendKeys(JsonSerializer.SerializeToNode(schema.Element) as JsonObject, indent: "", path: "");
        AtomicFile.WriteText(path, text.ToString());
        return openKeys;
    }

    private static string HintFor(JsonObject? rule)
    {
        if (rule?["enum"] is JsonArray choices)
        {
            return $"One of {string.Join(", ", choices)}.";
        }

        var kind = rule?["type"]?.ToString() == "boolean" ? "true or false." : "";
        return $"{kind} {rule?["description"]}".Trim();
    }

    private static object Fitted(object answer, JsonObject? rule)
    {
        if (answer is not IReadOnlyList<string> texts)
        {
            return answer;
        }

        const string Ellipsis = "...";
        var longest = rule?["maxLength"] is JsonValue limit && limit.TryGetValue(out int most) ? most : int.MaxValue;
        return texts.FirstOrDefault(words => words.Length <= longest)
            ?? texts[^1][..Math.Max(0, longest - Ellipsis.Length)] + Ellipsis;
    }

    private void AppendKeys(JsonObject? schema, string indent, string path)
    {
        var required = (schema?["required"] as JsonArray ?? []).Select(key => $"{key}").ToList();
        var properties = schema?["properties"] as JsonObject ?? [];
        var described = properties.Where(property => property.Value is JsonObject).Select(property => property.Key);
        var keys = required.Union(described).ToList();

        // A list's entries often require nothing, and yet are of no use empty.
        var isNested = indent.Length > 0;
        var wanted = required.Count == 0 && isNested ? [.. keys.Take(1)] : required;
        foreach (var key in keys)
        {
            AppendKey(key, properties[key] as JsonObject, wanted.Contains(key), indent, path);
        }
    }

    private void AppendKey(string key, JsonObject? rule, bool isWanted, string indent, string path)
    {
        var isPlain = key.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_');
        var name = isPlain ? key : JsonSerializer.Serialize(key);
        var items = rule?["items"] as JsonObject;
        var inner = items ?? rule;
        if (answers.TryGetValue(key, out var answer))
        {
            AppendLine($"{indent}{name}: {JsonSerializer.Serialize(Fitted(answer, rule), Quoting)}");
        }
        else if (!isWanted)
        {
            AppendLine($"{indent}# {name}:   {HintFor(rule)}");
        }
        else if (inner is not null && (inner.ContainsKey("properties") || inner.ContainsKey("required")))
        {
            AppendLine($"{indent}{name}:");
            if (items is not null)
            {
                AppendLine($"{indent}  -");
            }

            AppendKeys(inner, indent + (items is null ? "  " : "    "), $"{path}{key}.");
        }
        else
        {
            var hint = HintFor(rule);
            AppendLine(hint.Length == 0 ? $"{indent}{name}:" : $"{indent}{name}:   # {hint}");
            openKeys.Add(path + key);
        }
    }

    /// <summary>A hub's description may have line breaks, after which it would no longer be a comment.</summary>
    private void AppendLine(string line)
    {
        var letters = line.Select(letter => char.IsControl(letter) || letter is '\u2028' or '\u2029' ? ' ' : letter);
        text.Append(string.Concat(letters).TrimEnd()).Append('\n');
    }
}
