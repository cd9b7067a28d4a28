using Flusion.Hubs.Rules;

namespace Flusion.Hubs.Validation;

/// <summary>
/// How a group of rows fits a model task. Set membership per column decides, so no product of values is built.
/// </summary>
/// <param name="Task">The model task.</param>
/// <param name="Output">Its rule for the rows' output type; null if it has none.</param>
/// <param name="WrongColumns">The positions of the task ids whose cells it does not allow.</param>
/// <param name="WrongIdRows">The rows whose output type id it does not allow.</param>
internal sealed record TaskMatch(
    ModelTask Task,
    OutputRule? Output,
    IReadOnlyList<int> WrongColumns,
    IReadOnlyList<int> WrongIdRows
)
{
    /// <summary>The target says which model task was meant, so the blame falls on the other cells.</summary>
    public static TaskMatch Best(HubSubmission file, RowGroup group) =>
        file
            .Round.ModelTasks.Select(task => Of(file, group, task))
            .MinBy(match =>
                (
                    match.WrongColumns.Any(column => NamesTarget(match.Task, file.TaskColumns[column])),
                    match.WrongColumns.Count + (match.Output is null ? 1 : 0),
                    match.WrongIdRows.Count
                )
            )!;

    public static TaskMatch Of(HubSubmission file, RowGroup group, ModelTask task)
    {
        var output = task.Outputs.FirstOrDefault(output => output.Name == group.TypeCell);
        return new TaskMatch(
            task,
            output,
            [.. file.FreeColumns.Where(column => !task[file.TaskColumns[column]].Allows(group.Task[column]))],
            output is null or { Samples: not null } ? [] : group.Rows.FindAll(row => !output.Ids.Allows(file.IdOf(row)))
        );
    }

    public static bool NamesTarget(ModelTask task, string column) =>
        task.Targets.Any(target => target.Keys.ContainsKey(column));
}
