using Flusion.Hubs.Rules;

namespace Flusion.Hubs.Validation;

/// <summary>Blames only the cells that keep a row from the model task that it comes nearest to.</summary>
internal sealed class ValidVals()
    : Check<HubSubmission>("valid_vals", "Every row is a combination that the hub allows.", stops: true)
{
    protected override IEnumerable<Finding> Inspect(HubSubmission file) =>
        file
            .Groups.SelectMany(group => FaultsOf(file, group))
            .GroupBy(
                fault => (fault.Column, fault.Cell, fault.Context, Fix: CellAdvice.For(fault.Cell, fault.Allowed)),
                fault => fault.Rows
            )
            .Select(fault =>
                file.At(
                    fault.SelectMany(rows => rows),
                    $"{SubmittedFile.Quote(fault.Key.Cell)} in column \"{fault.Key.Column}\" is not "
                        + $"allowed{fault.Key.Context}.",
                    fault.Key.Fix
                )
            );

    private static IEnumerable<Fault> FaultsOf(HubSubmission file, RowGroup group)
    {
        var match = file.MatchOf(group);
        var targets = file
            .FreeColumns.Except(match.WrongColumns)
            .Where(column => TaskMatch.NamesTarget(match.Task, file.TaskColumns[column]))
            .ToList();
        var context = targets.Count == 0 ? "" : $" for {SubmittedFile.Quote(group.Task[targets[0]])}";
        foreach (var column in match.WrongColumns)
        {
            var name = file.TaskColumns[column];
            var allowed = TaskMatch.NamesTarget(match.Task, name)
                ? [.. file.Round.ModelTasks.SelectMany(task => task[name].All).Distinct()]
                : match.Task[name].All;
            yield return new Fault(name, group.Task[column], context, allowed, group.Rows);
        }

        if (match.Output is null)
        {
            yield return new Fault(
                RoundDefinition.OutputTypeColumn,
                group.TypeCell,
                context,
                [.. match.Task.Outputs.Select(output => output.Name)],
                group.Rows
            );
            yield break;
        }

        // Model tasks with the same task ids may share out the ids of one output type.
        var wrongIds =
            match.WrongIdRows.Count == 0
                ? []
                : file
                    .Round.ModelTasks.Select(task => TaskMatch.Of(file, group, task))
                    .Where(other => other is { Output: not null, WrongColumns: [] })
                    .Aggregate(match.WrongIdRows.AsEnumerable(), (rows, other) => rows.Intersect(other.WrongIdRows));
        foreach (var rows in wrongIds.GroupBy(file.IdOf))
        {
            yield return new Fault(RoundDefinition.OutputIdColumn, rows.Key, context, match.Output.Ids.All, rows);
        }
    }

    private sealed record Fault(
        string Column,
        string? Cell,
        string Context,
        IReadOnlyList<string> Allowed,
        IEnumerable<int> Rows
    );
}
