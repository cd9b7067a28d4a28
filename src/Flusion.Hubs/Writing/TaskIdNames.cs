using Flusion.Hubs.Rules;
using Flusion.IO.Surveillance;
using Flusion.IO.Tables;

namespace Flusion.Hubs;

/// <summary>
/// What a hub calls the usual task ids in a round. Each is found by a usual name, or else by its type. A name is empty
/// if the hub has no such column.
/// </summary>
internal sealed class TaskIdNames
{
    public TaskIdNames(HubConfiguration hub, RoundDefinition round)
    {
        string? Named(IEnumerable<string> names) => names.FirstOrDefault(round.TaskIds.Contains);

        string? OnlyOne(ColumnType type, string except)
        {
            var typed = round.TaskIds.Where(name => hub.TypeOf(name) == type && name != except).ToList();
            return typed.Count == 1 ? typed[0] : null;
        }

        RoundDate = Named(ColumnNames.ReferenceDate) ?? round.RoundIdColumn ?? "";
        TargetDate = Named(ColumnNames.TargetDate.Except([RoundDate])) ?? OnlyOne(ColumnType.Date, RoundDate) ?? "";
        Place = Named(ObservationColumns.Place) ?? "";

        var isStepAhead = round.ModelTasks.SelectMany(task => task.Targets).Any(target => target.IsStepAhead);
        Horizon = Named(["horizon"]) ?? (isStepAhead ? OnlyOne(ColumnType.Integer, Place) : null) ?? "";
    }

    public string RoundDate { get; }

    public string TargetDate { get; }

    public string Horizon { get; }

    public string Place { get; }

    /// <summary>The usual names of a column, and then those that the hub gives it in any round.</summary>
    public static string[] Candidates(HubConfiguration? hub, string[] usual, Func<TaskIdNames, string> nameOf)
    {
        var own = hub?.Rounds.Select(round => nameOf(new TaskIdNames(hub, round))) ?? [];
        return [.. usual.Union(own.Where(name => name.Length > 0))];
    }
}
