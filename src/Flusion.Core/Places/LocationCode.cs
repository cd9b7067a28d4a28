namespace Flusion.Core;

/// <summary>A place as a hub writes it, such as <c>06</c> or <c>US</c>.</summary>
/// <param name="Value">The code; compared letter for letter.</param>
public readonly record struct LocationCode(string Value)
{
    /// <summary>The order of places in every table and file.</summary>
    internal static IComparer<LocationCode> Order { get; } =
        Comparer<LocationCode>.Create((left, right) => string.CompareOrdinal(left.Value, right.Value));

    /// <summary>The code itself.</summary>
    public override string ToString() => Value;
}
