namespace Flusion.Hubs.Rules;

/// <summary>
/// A group of rows that a round accepts: every combination of its task ids, in each of its output types.
/// </summary>
/// <param name="TaskIds">By column, in the order of the configuration.</param>
/// <param name="Outputs">The output types.</param>
/// <param name="Targets">What the hub says about its targets.</param>
internal sealed record ModelTask(
    IReadOnlyDictionary<string, AllowedValues> TaskIds,
    IReadOnlyList<OutputRule> Outputs,
    IReadOnlyList<TargetMetadata> Targets
)
{
    /// <summary>The values of a task id; none if this model task lacks it.</summary>
    public AllowedValues this[string taskId] => TaskIds.GetValueOrDefault(taskId, AllowedValues.None);

    public OutputRule? Output(OutputType type) => Outputs.FirstOrDefault(output => output.Type == type);

    /// <summary>Whether this is the target's id, or the value that marks its rows.</summary>
    public bool HasTarget(string name) =>
        this["target"].Allows(name) || Targets.Any(target => target.Id == name || target.Keys.Values.Contains(name));
}

/// <summary>What a model task asks of one output type.</summary>
/// <param name="Type">The output type.</param>
/// <param name="IsRequired">Whether every task that is forecast needs it.</param>
/// <param name="Ids">Levels, thresholds or categories; none for points and samples.</param>
/// <param name="ValueType">Double or integer.</param>
internal sealed record OutputRule(OutputType Type, bool IsRequired, AllowedValues Ids, ColumnType ValueType)
{
    /// <summary>The text of the <c>output_type</c> column.</summary>
    public string Name { get; } = Type.Name();

    public double Minimum { get; init; } = double.NegativeInfinity;

    public double Maximum { get; init; } = double.PositiveInfinity;

    /// <summary>Set for samples only.</summary>
    public SampleRule? Samples { get; init; }
}

/// <summary>How many samples a model task wants, and what one sample is.</summary>
/// <param name="IdType">Character or integer.</param>
/// <param name="Fewest">The fewest samples per compound unit.</param>
/// <param name="Most">The most.</param>
/// <param name="CompoundTaskIds">The task ids that stay fixed within one sample; null for all of them.</param>
/// <param name="MaxIdLength">The longest id, if ids are text and the hub says.</param>
internal sealed record SampleRule(
    ColumnType IdType,
    int Fewest,
    int Most,
    IReadOnlyList<string>? CompoundTaskIds,
    int? MaxIdLength
);

/// <summary>One entry of <c>target_metadata</c>.</summary>
/// <param name="Id">The target's id.</param>
/// <param name="Keys">The task ids and values that mark its rows; empty in a hub with one target.</param>
/// <param name="Type">Such as continuous, ordinal or date.</param>
/// <param name="Units">Such as count or proportion.</param>
/// <param name="IsStepAhead">Whether it has horizons.</param>
internal sealed record TargetMetadata(
    string Id,
    IReadOnlyDictionary<string, string> Keys,
    string? Type,
    string? Units,
    bool IsStepAhead
)
{
    /// <summary>What a horizon counts: day, week or month.</summary>
    public string? TimeUnit { get; init; }

    /// <summary>Its name for people.</summary>
    public string? Name { get; init; }
}
