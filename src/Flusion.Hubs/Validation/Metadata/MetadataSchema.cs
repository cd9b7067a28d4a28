using System.Globalization;
using System.Text.Json;
using Flusion.Hubs.Rules;
using Flusion.IO.Text;
using Json.Schema;

namespace Flusion.Hubs.Validation;

/// <summary>
/// A hub's JSON Schema for model metadata. References outside the file are refused, never downloaded.
/// </summary>
internal sealed class MetadataSchema(JsonPart root)
{
    public JsonPart Root { get; } = root;

    public static string PathIn(string hubFolder) =>
        Path.Combine(hubFolder, HubConfiguration.ConfigFolder, "model-metadata-schema.json");

    public IEnumerable<Finding> FaultsIn(YamlValue content) =>
        Leaves(Evaluate(content))
            .SelectMany(result => result.Errors!.Select(error => Describe(content, result, error.Key, error.Value)))
            .OrderBy(fault => fault.Line)
            .GroupBy(
                fault => $"Line {fault.Line.Text()}: {fault.Problem}",
                (problem, faults) => new Finding(problem, string.Join(' ', faults.Select(fault => fault.Fix)))
            );

    // A keyword such as "properties" only sums up the failures below it.
    private static IEnumerable<EvaluationResults> Leaves(EvaluationResults result)
    {
        var below = result.IsValid ? [] : (result.Details ?? []).SelectMany(Leaves).ToList();
        if (below.Count > 0)
        {
            result
                .Errors?.Keys.Where(keyword =>
                    keyword is "properties" or "additionalProperties" or "items" or "allOf" or "$ref"
                )
                .ToList()
                .ForEach(keyword => result.Errors.Remove(keyword));
        }

        return result is { IsValid: false, Errors.Count: > 0 } ? below.Prepend(result) : below;
    }

    private EvaluationResults Evaluate(YamlValue content)
    {
        try
        {
            var registry = new SchemaRegistry { Fetch = (_, _) => null };
            var schema = JsonSchema.Build(
                Root.Element,
                new BuildOptions { SchemaRegistry = registry, Dialect = Dialect.Draft07 }
            );
            return schema.Evaluate(
                JsonSerializer.SerializeToElement(YamlAsJson.Convert(content)),
                new EvaluationOptions
                {
                    OutputFormat = OutputFormat.Hierarchical,
                    RequireFormatValidation = true,
                    Culture = CultureInfo.InvariantCulture,
                }
            );
        }
        catch (Exception failure)
            when (failure
                    is JsonSchemaException
                        or RefResolutionException
                        or ArgumentException
                        or InvalidOperationException
                        or FormatException
            )
        {
            throw new InputException(
                new SourceLine(Root.File),
                $"the schema cannot be used ({failure.Message.TrimEnd('.')}).",
                "Take a fresh copy from the hub. A schema must be complete in itself, since nothing is downloaded.",
                failure
            );
        }
    }

    private (int Line, string Problem, string Fix) Describe(
        YamlValue content,
        EvaluationResults result,
        string keyword,
        string message
    )
    {
        var steps = StepsOf(result.InstanceLocation.ToString());
        var value = steps.Aggregate(content, (parent, step) => parent switch
            {
                YamlMap map => map[step] ?? parent,
                YamlList list when int.TryParse(step, out var index) && index < list.Items.Count => list.Items[index],
                _ => parent,
            });
        var key = steps.Count == 0 ? "the file" : string.Join('.', steps);
        var rule = steps
            .SelectMany(step => int.TryParse(step, out _) ? ["items"] : new[] { "properties", step })
            .Append(keyword)
            .Aggregate((JsonElement?)Root.Element, (parent, step) =>
                parent is { ValueKind: JsonValueKind.Object } node && node.TryGetProperty(step, out var child)
                    ? child
                    : null
            );
        var asked = rule is { ValueKind: JsonValueKind.Array } choices
            ? Wording.List(choices.EnumerateArray())
            : rule?.ToString();
        var found =
            value.IsNull ? "is empty"
            : value is YamlScalar scalar ? $"is {SubmittedFile.Quote(scalar.Text)}"
            : "does not fit";
        var (problem, fix) = keyword switch
        {
            "" => ($"{key} is not a key that the hub knows.", "Remove it, or correct its spelling."),
            "required" => ($"{key} lacks keys. {message.TrimEnd('.')}.", "Add them."),
            "type" when asked is not null => (
                $"{key} {found}.",
                $"Give a value of the type {asked}{(asked == "string" && !value.IsNull ? ", in quotes" : "")}."
            ),
            "enum" when asked is not null => ($"{key} {found}.", $"Allowed: {asked}."),
            "maxLength" when value is YamlScalar text => (
                $"{key} has {Wording.Count(text.Text.Length, "character")}.",
                $"Shorten it to {asked}."
            ),
            "pattern" or "format" when asked is not null => ($"{key} {found}.", $"It must have the {keyword} {asked}."),
            _ => ($"{key} {found}.", $"{message.TrimEnd('.')}."),
        };
        return (value.Where.Line, problem, fix);
    }

    private static List<string> StepsOf(string pointer) =>
        [.. pointer.Split('/').Skip(1).Select(step => step.Replace("~1", "/").Replace("~0", "~"))];
}
