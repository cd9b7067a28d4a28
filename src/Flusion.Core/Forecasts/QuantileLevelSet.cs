using System.Collections;

namespace Flusion.Core;

/// <summary>Distinct quantile levels in rising order. Forecasts share one instance where they can.</summary>
public sealed class QuantileLevelSet : IReadOnlyList<QuantileLevel>, IEquatable<QuantileLevelSet>
{
    private readonly double[] values;

    /// <summary>Sorts the levels and drops repeats.</summary>
    public QuantileLevelSet(params IEnumerable<double> levels) =>
        values = [.. levels.Select(level => new QuantileLevel(level).Value).Distinct().Order()];

    /// <summary>The 23 levels that most hubs ask for: 0.01, 0.025, 0.05 to 0.95 by 0.05, 0.975 and 0.99.</summary>
    public static QuantileLevelSet Standard { get; } =
        new([0.01, 0.025, .. Enumerable.Range(1, 19).Select(i => i * 0.05), 0.975, 0.99]);

    /// <inheritdoc/>
    public int Count => values.Length;

    /// <summary>The probabilities.</summary>
    public ReadOnlySpan<double> Values => values;

    /// <inheritdoc/>
    public QuantileLevel this[int index] => new(values[index]);

    /// <summary>The position of a level, or -1.</summary>
    public int IndexOf(QuantileLevel level) => Math.Max(-1, Array.BinarySearch(values, level.Value));

    /// <inheritdoc/>
    public bool Equals(QuantileLevelSet? other) =>
        ReferenceEquals(this, other) || (other is not null && Values.SequenceEqual(other.Values));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as QuantileLevelSet);

    /// <inheritdoc/>
    public override int GetHashCode() => values.Aggregate(values.Length, HashCode.Combine);

    /// <inheritdoc/>
    public IEnumerator<QuantileLevel> GetEnumerator() =>
        values.Select(value => new QuantileLevel(value)).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
