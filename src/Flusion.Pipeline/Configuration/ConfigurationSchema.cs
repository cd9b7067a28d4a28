using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Flusion.Models;

namespace Flusion.Pipeline.Configuration;

/// <summary>
/// The JSON Schema of a configuration file, made from the options records. No key is required and any may be null,
/// since a file can inherit or remove it.
/// </summary>
internal sealed class ConfigurationSchema
{
    private static readonly JsonSerializerOptions Format = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly JsonObject definitions = [];

    public static string ToText()
    {
        var builder = new ConfigurationSchema();
        var keys = builder.KeysOf(typeof(PipelineOptions));
        keys.Insert(0, ConfigurationLayers.Extends, Described("A preset or a file that this one changes.", "string"));
        keys.Insert(
            1,
            ConfigurationLayers.Replaces,
            Described("Sections of which nothing is inherited.", "string", "array")
        );
        var schema = Section(keys);
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", "Flusion configuration");
        schema["definitions"] = builder.definitions;
        return schema.ToJsonString(Format) + "\n";
    }

    private static JsonObject Typed(params IEnumerable<string> types) => new() { ["type"] = Array([.. types, "null"]) };

    private static JsonArray Array(IEnumerable<string?> items) => [.. items.Select(item => JsonValue.Create(item))];

    private static JsonObject Described(string description, params IEnumerable<string> types)
    {
        var schema = Typed(types);
        schema["description"] = description;
        return schema;
    }

    private static JsonObject Section(JsonObject keys) =>
        new()
        {
            ["type"] = Array(["object", "null"]),
            ["additionalProperties"] = false,
            ["properties"] = keys,
        };

    private static JsonObject Scalar(Type type, OptionKey key)
    {
        if (type.IsEnum)
        {
            return new JsonObject { ["enum"] = Array([.. OptionTypes.NamesOfEnum(type), null]) };
        }

        var schema = type switch
        {
            _ when type == typeof(int) => Typed("integer"),
            _ when type == typeof(double) => Typed("number"),
            _ when type == typeof(bool) => Typed("boolean"),
            _ => Typed("string", "number"),
        };
        if (key.Range is { } range && (type == typeof(int) || type == typeof(double)))
        {
            var (least, most) = ScalarOption.Limits(range);
            schema[range.MinimumIsExclusive ? "exclusiveMinimum" : "minimum"] = least;
            schema[range.MaximumIsExclusive ? "exclusiveMaximum" : "maximum"] = double.IsFinite(most)
                ? most
                : double.MaxValue;
        }

        return schema;
    }

    private JsonObject KeysOf(Type record) =>
        new(
            OptionKey
                .Written(record)
                .Select(key =>
                {
                    var schema = SchemaOf(key.Type, key);
                    schema.Insert(0, "description", key.Description);
                    return KeyValuePair.Create(key.Name, (JsonNode?)schema);
                })
        );

    private JsonObject SchemaOf(Type type, OptionKey key)
    {
        if (OptionTypes.IsScalar(type))
        {
            return Scalar(Nullable.GetUnderlyingType(type) ?? type, key);
        }

        if (OptionTypes.ItemOfList(type) is { } item)
        {
            return new JsonObject
            {
                ["anyOf"] = new JsonArray(
                    new JsonObject { ["type"] = "array", ["items"] = SchemaOf(item, key) },
                    SchemaOf(item, key)
                ),
            };
        }

        if (OptionTypes.PartsOfMap(type) is var (_, value))
        {
            return new JsonObject
            {
                ["type"] = Array(["object", "null"]),
                ["additionalProperties"] = SchemaOf(value, key),
            };
        }

        var name = OptionKey.NameOf(type.IsInterface ? type.Name[1..] : type.Name);
        if (definitions.TryAdd(name, null))
        {
            definitions[name] = type.IsInterface || type.IsAbstract ? Choice(type) : Section(KeysOf(type));
        }

        return new JsonObject { ["$ref"] = $"#/definitions/{name}" };
    }

    // An entry without a type inherits it, so its keys cannot be checked here.
    private JsonObject Choice(Type choice)
    {
        var choices = OptionTypes.Choices(choice);
        var cases = choices.Select(entry =>
        {
            var keys = KeysOf(entry.Value);
            keys.Insert(0, OptionTypes.TypeKey, true);
            if (choice == typeof(IModelOptions))
            {
                keys[ConfigurationLayers.Like] = Described(
                    "The model whose settings and random draws this one starts from.",
                    "string"
                );
                keys[ConfigurationLayers.SeedOf] = Described(
                    "Make the same random draws as a model of this name.",
                    "string"
                );
            }

            var isThisType = new JsonObject
            {
                ["type"] = "object",
                ["required"] = Array([OptionTypes.TypeKey]),
                ["properties"] = new JsonObject { [OptionTypes.TypeKey] = new JsonObject { ["const"] = entry.Key } },
            };
            return new JsonObject { ["if"] = isThisType, ["then"] = Section(keys) };
        });
        var withKeys = Typed("object");
        withKeys["properties"] = new JsonObject
        {
            [OptionTypes.TypeKey] = new JsonObject { ["enum"] = Array(choices.Keys) },
        };
        withKeys["allOf"] = new JsonArray([.. cases]);
        return new JsonObject
        {
            ["anyOf"] = new JsonArray(new JsonObject { ["enum"] = Array(choices.Keys) }, withKeys),
        };
    }
}
