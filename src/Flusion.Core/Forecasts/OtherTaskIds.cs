namespace Flusion.Core;

/// <summary>Task ids beyond the usual five, by column name. Equal when names and values are.</summary>
internal sealed class OtherTaskIds(IEnumerable<KeyValuePair<string, string>> ids) : IEquatable<OtherTaskIds>
{
    public IReadOnlyDictionary<string, string> Values { get; } =
        new SortedDictionary<string, string>(ids.ToDictionary(), StringComparer.Ordinal);

    public bool Equals(OtherTaskIds? other) =>
        ReferenceEquals(this, other) || (other is not null && Values.SequenceEqual(other.Values));

    public override bool Equals(object? obj) => Equals(obj as OtherTaskIds);

    public override int GetHashCode() => Values.Values.Aggregate(0, HashCode.Combine);

    public override string ToString() => string.Join(", ", Values.Select(id => $"{id.Key}={id.Value}"));
}
