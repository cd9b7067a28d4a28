namespace Flusion.Hubs.Rules;

/// <summary>An entry of <c>rounds</c> in <c>tasks.json</c>: the rules that one or many rounds share.</summary>
/// <param name="RoundIdColumn">
/// The task id that names the round in each row; null if the round has a literal id.
/// </param>
/// <param name="RoundIds">The rounds that these rules govern.</param>
/// <param name="ModelTasks">What may be forecast.</param>
/// <param name="Window">When files are accepted.</param>
internal sealed record RoundDefinition(
    string? RoundIdColumn,
    IReadOnlyList<string> RoundIds,
    IReadOnlyList<ModelTask> ModelTasks,
    SubmissionWindow Window
)
{
    public const string OutputTypeColumn = "output_type";
    public const string OutputIdColumn = "output_type_id";
    public const string ValueColumn = "value";

    /// <summary>The task ids of all model tasks, in the order of the configuration.</summary>
    public IReadOnlyList<string> TaskIds { get; } = [.. ModelTasks.SelectMany(task => task.TaskIds.Keys).Distinct()];

    /// <summary>The columns of a submission.</summary>
    public IReadOnlyList<string> Columns => [.. TaskIds, OutputTypeColumn, OutputIdColumn, ValueColumn];

    /// <summary>Task ids that follow from others, and are ignored when combinations are checked.</summary>
    public IReadOnlyList<string> DerivedTaskIds { get; init; } = [];

    /// <summary>The extensions accepted, without the dot: the round's own list, or else the hub's.</summary>
    public IReadOnlyList<string> FileFormats { get; init; } = [];

    /// <summary>
    /// The model task that takes a target in an output type in one round, with its rule for that type.
    /// </summary>
    public (ModelTask Task, OutputRule Output)? Find(string roundId, string target, OutputType type)
    {
        foreach (var task in ModelTasks)
        {
            if (
                task.HasTarget(target)
                && task.Output(type) is { } output
                && (RoundIdColumn is null || task[RoundIdColumn].Allows(roundId))
            )
            {
                return (task, output);
            }
        }

        return null;
    }
}
