using Flusion.Hubs;
using Flusion.Hubs.Rules;

namespace Flusion.Pipeline.Ensembles;

/// <summary>Which tasks one sample of a hub spans, as its <c>compound_taskid_set</c> says.</summary>
internal sealed class CompoundUnits(HubConfiguration hub, RoundDefinition rules)
{
    private readonly IReadOnlyList<HubColumn> columns = HubColumn.Of(hub, rules);

    /// <summary>
    /// The task without the ids over which a sample is a joint draw. It is always joint over horizons.
    /// </summary>
    public ForecastTask UnitOf(ForecastTask task)
    {
        var unit = task with { Horizon = null, TargetEndDate = null };
        var modelTask = rules.ModelTasks.FirstOrDefault(each =>
            each.HasTarget(task.Target) && each.Output(OutputType.Sample) is not null
        );
        if (modelTask?.Output(OutputType.Sample)?.Samples?.CompoundTaskIds is not { } compound)
        {
            return unit;
        }

        bool IsFixed(ColumnRole role) => columns.Any(column => column.Role == role && compound.Contains(column.Name));
        var otherIds = task.OtherIds?.Values.Where(id => compound.Contains(id.Key)).ToList() ?? [];

        // A sample never spans two model tasks, so a model task's first target stands for all of its targets.
        return unit with
        {
            Target =
                IsFixed(ColumnRole.Target) || modelTask["target"].IsEmpty ? task.Target : modelTask["target"].All[0],
            Location = IsFixed(ColumnRole.Location) ? task.Location : new LocationCode(""),
            OtherIds = otherIds.Count > 0 ? new OtherTaskIds(otherIds) : null,
        };
    }
}
