using System.Collections.Immutable;

namespace Flusion.Core;

/// <summary>What was observed for a task.</summary>
/// <param name="Value">The number; NaN if only a category is known.</param>
internal sealed record Outcome(double Value = double.NaN)
{
    /// <summary>The category that occurred; several for a tie, such as two weeks that share a peak.</summary>
    public ImmutableArray<string> Categories { get; init; } = [];

    /// <summary>For a cdf, the ids at or above the observation; null if the source does not list them.</summary>
    public ImmutableHashSet<string>? Reached { get; init; }

    public bool IsEmpty => double.IsNaN(Value) && Categories.IsEmpty && Reached is null;

    public static Outcome Of(params IEnumerable<string> categories) => new() { Categories = [.. categories] };
}
