using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Flusion.Evaluation;

/// <summary>Categories that lie on a line: ranges of numbers, or weeks named by their last day.</summary>
/// <param name="Bins">
/// One for each category, in days for weeks. A category off the line, such as "none", has NaN for its edges.
/// </param>
/// <param name="IsWeeks">Whether the categories are dates.</param>
internal sealed record BinAxis(Bin[] Bins, bool IsWeeks)
{
    // Thousands of forecasts share one list of categories, which is then parsed once.
    private static readonly ConditionalWeakTable<string[], BinAxis?> Parsed = [];

    /// <summary>Null if the categories are mere names.</summary>
    public static BinAxis? Of(ImmutableArray<string> categories) =>
        Parsed.GetValue(ImmutableCollectionsMarshal.AsArray(categories) ?? [], names =>
        {
            var bins = Array.ConvertAll(names, BinOf);
            var hasBins = Array.Exists(bins, bin => !double.IsNaN(bin.Start));
            var isWeeks = Array.TrueForAll(names, name => Bin.Parse(name) is null);
            return hasBins ? new BinAxis(bins, isWeeks) : null;
        });

    public static Bin BinOf(string category) =>
        Bin.Parse(category)
        ?? (
            PlainText.TryDate(category, out var day)
                ? new Bin(day.DayNumber, day.DayNumber + 1)
                : new Bin(double.NaN, double.NaN)
        );
}
