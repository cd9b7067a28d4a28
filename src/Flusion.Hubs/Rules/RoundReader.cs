using System.Text.Json;
using Flusion.IO.Text;

namespace Flusion.Hubs.Rules;

/// <summary>Reads the entries of <c>rounds</c>, and hides the differences between schema versions.</summary>
/// <param name="version">The schema's major version.</param>
/// <param name="hubDerivedIds">The top-level <c>derived_task_ids</c>, which a round's own list replaces.</param>
/// <param name="hubFormats">The file formats of <c>admin.json</c>, likewise.</param>
internal sealed class RoundReader(int version, JsonPart? hubDerivedIds, IReadOnlyList<string> hubFormats)
{
    private const int MaxWindowDays = 36_500;
    private const int MaxRequiredSamples = 10_000;

    public static IReadOnlyList<string> FileFormats(JsonPart formats) =>
        [.. OneOrMany(formats).Select(format => format.OneOf("csv", "parquet", "arrow"))];

    public RoundDefinition Read(JsonPart entry)
    {
        List<ModelTask> tasks = [.. entry["model_tasks"].SomeItems().Select(ReadModelTask)];
        List<string> taskIds = [.. tasks.SelectMany(task => task.TaskIds.Keys).Distinct()];
        var column = entry["round_id_from_variable"].Flag() ? entry["round_id"].OneOf(taskIds) : null;
        List<string> roundIds = column is null
            ? [LiteralId(entry["round_id"])]
            : [.. tasks.SelectMany(task => task[column].All).Distinct()];

        // A top-level list may name ids that only other rounds have.
        var derived = entry.Optional("derived_task_ids")?.Items().Select(id => id.OneOf(taskIds))
            ?? hubDerivedIds?.Items().Select(id => id.Text()).Where(taskIds.Contains);
        List<string> derivedIds = [.. derived ?? []];

        // Optional values are only ever looked up, so their combinations cost nothing, however many they are.
        if (tasks.Sum(task => RequiredRows(task, [column, .. derivedIds])) > InputLimits.Rows)
        {
            throw entry["model_tasks"]
                .Fault(
                    "combine their required values to more than the limit of "
                        + $"{Wording.Count(InputLimits.Rows, "row")} in a file"
                );
        }

        return new RoundDefinition(column, roundIds, tasks, ReadWindow(entry["submissions_due"], taskIds))
        {
            DerivedTaskIds = derivedIds,
            FileFormats = entry.Optional("file_format") is { } formats ? FileFormats(formats) : hubFormats,
        };
    }

    private static double RequiredRows(ModelTask task, IReadOnlyList<string?> fixedIds) =>
        task.TaskIds.Where(id => !fixedIds.Contains(id.Key))
            .Aggregate(1.0, (product, id) => product * Math.Max(1, id.Value.Required.Count))
        * task.Outputs.Sum(output => (double)(output.Samples?.Fewest ?? Math.Max(1, output.Ids.Required.Count)));

    private static IReadOnlyList<JsonPart> OneOrMany(JsonPart part) =>
        part.Element.ValueKind == JsonValueKind.Array ? part.SomeItems() : [part];

    private static SubmissionWindow ReadWindow(JsonPart due, IReadOnlyList<string> taskIds) =>
        due.Optional("relative_to") is { } column
            ? new RelativeWindow(
                column.OneOf(taskIds),
                due["start"].Whole(-MaxWindowDays, MaxWindowDays),
                due["end"].Whole(-MaxWindowDays, MaxWindowDays)
            )
            : new FixedWindow(due["start"].Date(), due["end"].Date());

    private static AllowedValues ReadValues(JsonPart lists)
    {
        var required = lists.Optional("required")?.Items().Select(ReadValue).ToList() ?? [];
        var optional = lists.Optional("optional")?.Items().Select(ReadValue).ToList() ?? [];
        return required.Count + optional.Count == 0
            ? AllowedValues.None
            : new AllowedValues(
                [.. required.Select(value => value.Text)],
                [.. optional.Select(value => value.Text)],
                ColumnTypes.Holding(required.Concat(optional).Select(value => value.Type))
            );
    }

    private static (string Text, ColumnType Type) ReadValue(JsonPart value) =>
        value.Element.ValueKind switch
        {
            JsonValueKind.String => (
                value.Text(),
                PlainText.TryDate(value.Text(), out _) ? ColumnType.Date : ColumnType.Character
            ),
            JsonValueKind.Number => (
                value.Number().Text(),
                value.Element.TryGetInt32(out _) ? ColumnType.Integer : ColumnType.Double
            ),
            JsonValueKind.True or JsonValueKind.False => (value.Flag() ? "true" : "false", ColumnType.Logical),
            _ => throw value.Fault("must be text, a number, true or false"),
        };

    private static SampleRule ReadSampleRule(JsonPart parameters, IReadOnlyList<string> taskIds)
    {
        var fewest = parameters["min_samples_per_task"].Whole(1, MaxRequiredSamples);
        return new SampleRule(
            Enum.Parse<ColumnType>(parameters["type"].OneOf("character", "integer"), ignoreCase: true),
            fewest,
            parameters["max_samples_per_task"].Whole(fewest, int.MaxValue),
            parameters.Optional("compound_taskid_set")?.Items().Select(id => id.OneOf(taskIds)).ToList(),
            parameters.Optional("max_length")?.Whole(1, int.MaxValue)
        );
    }

    private string LiteralId(JsonPart entry)
    {
        var id = entry.Text();
        var isPlain =
            PlainText.TryDate(id, out _) || id.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_');
        if (version >= 5 && !isPlain)
        {
            throw entry.Fault($"is \"{id}\", but a round id is a date, or letters, digits and underscores");
        }

        return id;
    }

    private ModelTask ReadModelTask(JsonPart entry)
    {
        var taskIds = new OrderedDictionary<string, AllowedValues>();
        foreach (var (name, lists) in entry["task_ids"].Members())
        {
            if (
                name
                is RoundDefinition.OutputTypeColumn
                    or RoundDefinition.OutputIdColumn
                    or RoundDefinition.ValueColumn
            )
            {
                throw lists.Fault("has the name of a standard column");
            }

            taskIds[name] = ReadValues(lists);
        }

        var outputs = new List<OutputRule>();
        foreach (var (name, output) in entry["output_type"].Members())
        {
            outputs.Add(ReadOutput(name, output, [.. taskIds.Keys]));
        }

        if (outputs.Count == 0)
        {
            throw entry["output_type"].Fault("is empty");
        }

        return new ModelTask(taskIds, outputs, [.. entry["target_metadata"].Items().Select(ReadTarget)]);
    }

    private OutputRule ReadOutput(string name, JsonPart entry, IReadOnlyList<string> taskIds)
    {
        if (!name.All(char.IsAsciiLetterLower) || !Enum.TryParse<OutputType>(name, ignoreCase: true, out var type))
        {
            throw entry.Fault("is no output type; those are mean, median, quantile, cdf, pmf and sample");
        }

        // Version 2 lists the indices of samples, like the ids of any other type.
        var parameters = type == OutputType.Sample && version >= 3 ? entry["output_type_id_params"] : (JsonPart?)null;
        var ids =
            parameters is null && entry.Optional("output_type_id") is { } lists
                ? ReadValues(lists)
                : AllowedValues.None;
        var isPoint = type is OutputType.Mean or OutputType.Median;
        if (!isPoint && parameters is null && (ids.IsEmpty || (version >= 4 && ids.Required.Count < ids.All.Count)))
        {
            throw entry["output_type_id"]
                .Fault(ids.IsEmpty ? "lists no ids" : "has optional ids, but from version 4 all are required");
        }

        if (
            type == OutputType.Quantile
            && !ids.All.All(id => ColumnTypes.TryNumber(id, out var level) && level is >= 0 and <= 1)
        )
        {
            throw entry["output_type_id"].Fault("must list levels from 0 to 1");
        }

        var value = entry["value"];
        var isRequired =
            version >= 4 ? entry["is_required"].Flag() : parameters?["is_required"].Flag() ?? ids.Required.Count > 0;
        return new OutputRule(
            type,
            isRequired,
            isPoint ? AllowedValues.None : ids,
            Enum.Parse<ColumnType>(value["type"].OneOf("double", "integer"), true)
        )
        {
            Minimum = value.Optional("minimum")?.Number() ?? double.NegativeInfinity,
            Maximum = value.Optional("maximum")?.Number() ?? double.PositiveInfinity,
            Samples = parameters is { } given ? ReadSampleRule(given, taskIds) : null,
        };
    }

    private TargetMetadata ReadTarget(JsonPart entry)
    {
        var keys = entry.Optional("target_keys")?.Members() ?? [];
        if (version >= 5 && keys.Count > 1)
        {
            throw entry["target_keys"].Fault("has several keys, but from version 5 it has one or is null");
        }

        return new TargetMetadata(
            entry["target_id"].Text(),
            keys.ToDictionary(key => key.Name, key => ReadValue(OneOrMany(key.Value)[0]).Text),
            entry.Optional("target_type")?.Text(),
            entry.Optional("target_units")?.Text(),
            entry.Optional("is_step_ahead")?.Flag() ?? false
        )
        {
            TimeUnit = entry.Optional("time_unit")?.Text(),
            Name = entry.Optional("target_name")?.Text(),
        };
    }
}
