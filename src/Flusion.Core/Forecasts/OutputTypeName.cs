namespace Flusion.Core;

internal static class OutputTypeName
{
    /// <summary>The text of a hub's <c>output_type</c> column.</summary>
    public static string Name(this OutputType type) => type.ToString().ToLowerInvariant();
}
