namespace Flusion.Hubs.Rules;

/// <summary>The values that a task id or an output type id may take, as the text that a CSV cell must have.</summary>
internal sealed class AllowedValues
{
    private readonly Dictionary<string, int> positions = [];

    public AllowedValues(IReadOnlyList<string> required, IReadOnlyList<string> optional, ColumnType? type)
    {
        Required = [.. required.Distinct()];
        Type = type;
        var all = required.Concat(optional).Distinct();

        // Two lists of numbers interleave, such as a required median between optional quartiles.
        All =
            type is ColumnType.Double or ColumnType.Integer && required.Count > 0 && optional.Count > 0
                ? [.. all.OrderBy(value => ColumnTypes.TryNumber(value, out var number) ? number : 0)]
                : [.. all];
        foreach (var value in All)
        {
            positions[value] = positions.Count;
        }
    }

    /// <summary>No value: the cell must be missing.</summary>
    public static AllowedValues None { get; } = new([], [], null);

    public IReadOnlyList<string> Required { get; }

    /// <summary>Required and optional values, in the order of the configuration.</summary>
    public IReadOnlyList<string> All { get; }

    /// <summary>The simplest type that holds them; null without values.</summary>
    public ColumnType? Type { get; }

    public bool IsEmpty => All.Count == 0;

    /// <summary>A missing cell, null, is allowed only where no value is.</summary>
    public bool Allows(string? cell) => cell is null ? IsEmpty : positions.ContainsKey(cell);

    /// <summary>The position in <see cref="All"/>, or -1.</summary>
    public int IndexOf(string? cell) => cell is null ? -1 : positions.GetValueOrDefault(cell, -1);
}
