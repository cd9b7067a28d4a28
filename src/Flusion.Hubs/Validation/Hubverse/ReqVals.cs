using Flusion.Hubs.Rules;

namespace Flusion.Hubs.Validation;

/// <summary>
/// A task that is forecast obliges the required output types, also with required values in place of any of its own. An
/// optional output type obliges only the tasks with the same optional values. A model task with required values for
/// every task id is obligatory in itself.
/// </summary>
internal sealed class ReqVals() : Check<HubSubmission>("req_vals", "No required row is missing.")
{
    protected override IEnumerable<Finding> Inspect(HubSubmission file)
    {
        var present = file
            .Groups.GroupBy(group => KeyOf(FreeCells(file, group), group.TypeCell))
            .ToDictionary(
                groups => groups.Key,
                groups => groups.SelectMany(group => group.Rows).Select(file.IdOf).ToHashSet()
            );
        var reported = new HashSet<string>();
        foreach (var (task, output, ids, cause) in Obligations(file))
        {
            var key = KeyOf(task, output.Name);
            var found = present.GetValueOrDefault(key);
            var missing = ids.Where(id => found?.Contains(id) != true).ToList();
            if ((found is null || missing.Count > 0) && reported.Add(key))
            {
                var what = found is null
                    ? $"there are no {output.Name} rows"
                    : $"{output.Name} {Wording.List(missing, 5)} is missing";
                yield return cause is null
                    ? new Finding(
                        $"For {file.Describe(task)}, {what}.",
                        "Add them: the hub requires them in every file."
                    )
                    : file.At(
                        cause.Rows,
                        $"for {file.Describe(task)}, {what}.",
                        "Add what is missing, or remove these rows, which make it required."
                    );
            }
        }
    }

    private static IEnumerable<Obligation> Obligations(HubSubmission file)
    {
        foreach (
            var modelTask in file.Round.ModelTasks.Where(task =>
                file.Round.RoundIdColumn is not { } column || task[column].Allows(file.Name.RoundId)
            )
        )
        {
            var required = file.TaskColumns.Select(column => RequiredValues(file, modelTask, column)).ToList();
            foreach (
                var output in modelTask.Outputs.Where(output =>
                    output.IsRequired && required.TrueForAll(values => values.Count > 0)
                )
            )
            {
                foreach (var task in Product(required))
                {
                    yield return new Obligation(task, output, output.Ids.Required, null);
                }
            }

            // Tasks that differ only in required values oblige the same tasks.
            var expanded = new HashSet<string>();
            foreach (var group in file.Groups.Where(group => ReferenceEquals(file.MatchOf(group).Task, modelTask)))
            {
                var (own, cells) = (file.MatchOf(group).Output!, FreeCells(file, group));
                var sameOptional = cells
                    .Select((cell, column) => required[column].Contains(cell) ? required[column] : [cell])
                    .ToList();
                List<string> ids =
                [
                    .. own.Ids.Required.Union(group.Rows.Select(file.IdOf).OfType<string>().Where(own.Ids.Allows)),
                ];
                if (
                    !expanded.Add(
                        SubmittedFile.KeyOf([
                            own.Name,
                            .. sameOptional.Select(SubmittedFile.KeyOf),
                            .. ids.Skip(own.Ids.Required.Count),
                        ])
                    )
                )
                {
                    continue;
                }

                var anyRequired = Product(cells.Select((cell, column) => required[column].Union([cell]).ToList()));
                var ofRequiredTypes = modelTask
                    .Outputs.Where(output => output.IsRequired)
                    .SelectMany(output =>
                        anyRequired.Select(task => new Obligation(task, output, output.Ids.Required, group))
                    );
                foreach (
                    var obligation in Product(sameOptional)
                        .Select(task => new Obligation(task, own, ids, group))
                        .Concat(ofRequiredTypes)
                )
                {
                    yield return obligation;
                }
            }
        }
    }

    // The round's own id counts as required, and so does the missing cell of a task id without values.
    private static IReadOnlyList<string?> RequiredValues(HubSubmission file, ModelTask task, string column) =>
        file.DerivedColumns.Contains(column) || task[column].IsEmpty ? [null]
        : column == file.Round.RoundIdColumn ? [file.Name.RoundId]
        : [.. task[column].Required];

    private static string?[] FreeCells(HubSubmission file, RowGroup group) =>
        [.. group.Task.Select((cell, column) => file.FreeColumns.Contains(column) ? cell : null)];

    private static string KeyOf(string?[] task, string? outputType) => SubmittedFile.KeyOf([.. task, outputType]);

    private static IEnumerable<string?[]> Product(IEnumerable<IReadOnlyList<string?>> choices) =>
        choices.Aggregate<IReadOnlyList<string?>, IEnumerable<string?[]>>(
            [
                [],
            ],
            (tasks, values) => tasks.SelectMany(task => values.Select(string?[] (value) => [.. task, value]))
        );

    /// <summary>Rows that must be there, and the rows that make them so, if any do.</summary>
    private readonly record struct Obligation(
        string?[] Task,
        OutputRule Output,
        IReadOnlyList<string> Ids,
        RowGroup? Cause
    );
}
