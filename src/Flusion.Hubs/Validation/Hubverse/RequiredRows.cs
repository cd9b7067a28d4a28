using Flusion.Hubs.Rules;

namespace Flusion.Hubs.Validation;

/// <summary>The rows of one task and output type that a file must have.</summary>
/// <param name="Task">The task.</param>
/// <param name="Output">The output type.</param>
/// <param name="Ids">The levels or categories; none for points and samples.</param>
/// <param name="Cause">The rows that make them required; null if every file needs them.</param>
internal sealed record RequiredRows(TaskCells Task, OutputRule Output, IReadOnlyList<string> Ids, RowGroup? Cause)
{
    /// <summary>All that the hub's rules require of a file, perhaps with repeats.</summary>
    public static IEnumerable<RequiredRows> In(HubSubmission file)
    {
        foreach (var modelTask in file.Round.ModelTasks)
        {
            if (file.Round.RoundIdColumn is { } roundColumn && !modelTask[roundColumn].Allows(file.Name.RoundId))
            {
                continue;
            }

            var requiredValues = file.TaskColumns.Select(column => RequiredValues(file, modelTask, column)).ToList();
            foreach (
                var rows in InEveryFile(modelTask, requiredValues).Concat(Implied(file, modelTask, requiredValues))
            )
            {
                yield return rows;
            }
        }
    }

    /// <summary>
    /// A model task with required values for every task id must be forecast in all their combinations.
    /// </summary>
    private static IEnumerable<RequiredRows> InEveryFile(
        ModelTask modelTask,
        List<IReadOnlyList<string?>> requiredValues
    ) =>
        requiredValues.TrueForAll(values => values.Count > 0)
            ? OfRequiredTypes(modelTask, requiredValues, cause: null)
            : [];

    /// <summary>
    /// A forecast requires its own output type for the tasks that differ from its own only in required values. It also
    /// requires each required output type, for its own task and with a required value in place of any of its cells.
    /// </summary>
    private static IEnumerable<RequiredRows> Implied(
        HubSubmission file,
        ModelTask modelTask,
        List<IReadOnlyList<string?>> requiredValues
    )
    {
        var seen = new HashSet<(TaskCells FirstSibling, string OutputType, string Ids)>();
        foreach (var group in file.Groups)
        {
            if (file.MatchOf(group) is not { Output: { } output } match || !ReferenceEquals(match.Task, modelTask))
            {
                continue;
            }

            var siblings = new List<IReadOnlyList<string?>>();
            var ownOrRequired = new List<IReadOnlyList<string?>>();
            foreach (var (cell, required) in TaskCells.Of(file, group).Cells.Zip(requiredValues))
            {
                siblings.Add(required.Contains(cell) ? required : [cell]);
                ownOrRequired.Add([.. required.Union([cell])]);
            }

            var ownIds = group.Rows.Select(file.IdOf).OfType<string>().Where(output.Ids.Allows);
            var ids = output.Ids.Required.Union(ownIds).ToList();

            // Siblings require the same rows as each other, so only the first of them is followed up.
            var siblingTasks = TaskCells.Combinations(siblings);
            if (!seen.Add((siblingTasks.First(), output.Name, SubmittedFile.KeyOf(ids))))
            {
                continue;
            }

            var ofOwnType = siblingTasks.Select(task => new RequiredRows(task, output, ids, group));
            foreach (var rows in ofOwnType.Concat(OfRequiredTypes(modelTask, ownOrRequired, group)))
            {
                yield return rows;
            }
        }
    }

    private static IEnumerable<RequiredRows> OfRequiredTypes(
        ModelTask modelTask,
        List<IReadOnlyList<string?>> choices,
        RowGroup? cause
    )
    {
        foreach (var output in modelTask.Outputs.Where(output => output.IsRequired))
        {
            foreach (var task in TaskCells.Combinations(choices))
            {
                yield return new RequiredRows(task, output, output.Ids.Required, cause);
            }
        }
    }

    /// <summary>
    /// The round's own id counts as required, and so does the missing cell of a task id without values.
    /// </summary>
    private static IReadOnlyList<string?> RequiredValues(HubSubmission file, ModelTask task, string column)
    {
        if (file.DerivedColumns.Contains(column) || task[column].IsEmpty)
        {
            return [null];
        }

        return column == file.Round.RoundIdColumn ? [file.Name.RoundId] : [.. task[column].Required];
    }
}
