namespace Flusion.Hubs.Validation;

internal sealed class DerivedTaskIdVals()
    : Check<HubSubmission>("derived_task_id_vals", "The derived task ids have allowed values.")
{
    protected override string? WhySkipped(HubSubmission file) =>
        file.DerivedColumns.Count == 0 ? "The round has no derived task ids." : null;

    protected override IEnumerable<Finding> Inspect(HubSubmission file) =>
        file.DerivedColumns.SelectMany(column =>
        {
            var lists = file.Round.ModelTasks.Select(task => task[column]).ToList();
            return file.Cells(column, cell =>
                lists.Exists(list => list.Allows(cell))
                    ? null
                    : ("is not allowed", CellAdvice.For(cell, [.. lists.SelectMany(list => list.All).Distinct()]))
            );
        });
}
