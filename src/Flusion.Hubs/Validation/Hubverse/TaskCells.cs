namespace Flusion.Hubs.Validation;

/// <summary>
/// A task as its cells, one for each task id of the round. Two tasks are equal if all their cells are.
/// </summary>
/// <param name="Cells">Null stands for a missing cell.</param>
internal sealed record TaskCells(IReadOnlyList<string?> Cells)
{
    /// <summary>The task of some rows, with its derived ids missing, since they tell no tasks apart.</summary>
    public static TaskCells Of(HubSubmission file, RowGroup group) =>
        new([.. group.Task.Select((cell, column) => file.FreeColumns.Contains(column) ? cell : null)]);

    /// <summary>
    /// Every task that takes one of the choices in each column. They are made only as they are asked for.
    /// </summary>
    public static IEnumerable<TaskCells> Combinations(IReadOnlyList<IReadOnlyList<string?>> choices) =>
        Completions([], choices);

    public bool Equals(TaskCells? other) => other is not null && Cells.SequenceEqual(other.Cells);

    public override int GetHashCode() => Cells.Aggregate(0, HashCode.Combine);

    private static IEnumerable<TaskCells> Completions(string?[] start, IReadOnlyList<IReadOnlyList<string?>> choices) =>
        start.Length == choices.Count
            ? [new TaskCells(start)]
            : choices[start.Length].SelectMany(cell => Completions([.. start, cell], choices));
}
