namespace Flusion.Core;

/// <summary>
/// The tasks that an observation answers. A part that is null fits every task, but a key without any date fits only
/// tasks about a whole season.
/// </summary>
internal readonly record struct TruthKey(LocationCode Location, DateOnly? TargetEndDate = null, string? Target = null)
{
    public int? Horizon { get; init; }

    public DateOnly? ReferenceDate { get; init; }

    /// <summary>The season of the task's reference date.</summary>
    public Season? Season { get; init; }

    public OtherTaskIds? OtherIds { get; init; }

    /// <summary>The key that fits this task alone.</summary>
    public static TruthKey Of(ForecastTask task) =>
        new(task.Location, task.TargetEndDate, task.Target)
        {
            Horizon = task.Horizon,
            ReferenceDate = task.ReferenceDate,
            OtherIds = task.OtherIds,
        };
}
