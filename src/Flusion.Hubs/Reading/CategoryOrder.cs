using Flusion.IO.Tables;

namespace Flusion.Hubs;

/// <summary>
/// The order of categories as their names give it: numbers, bins, dates, or words such as "low" and "very high".
/// </summary>
internal static class CategoryOrder
{
    /// <summary>Categories with a place on a scale come first, in its order, and the others by their letters.</summary>
    public static IComparer<string> Natural { get; } =
        Comparer<string>.Create(
            (left, right) =>
            {
                var byPlace = (PlaceOf(left) ?? double.MaxValue).CompareTo(PlaceOf(right) ?? double.MaxValue);
                return byPlace != 0 ? byPlace : string.CompareOrdinal(left, right);
            }
        );

    /// <summary>The categories, lowest first; null unless their names say which is.</summary>
    public static IReadOnlyList<string>? Infer(IEnumerable<string> categories)
    {
        var ordered = categories.Distinct().Order(Natural).ToList();
        var places = ordered.ConvertAll(PlaceOf);
        return places.Contains(null) || places.Distinct().Count() < places.Count ? null : ordered;
    }

    /// <summary>One spelling for each number and bin, so that 0.50 and 0.5 are one category.</summary>
    public static string Spelling(string category)
    {
        if (Bin.Parse(category.Trim()) is { } bin)
        {
            return bin.ToString();
        }

        var number = category.Contains('.') ? PlainText.NumberOf(category) : double.NaN;
        return double.IsNaN(number) ? category.Trim() : number.Text();
    }

    private static double? PlaceOf(string category)
    {
        var number = PlainText.NumberOf(category);
        if (!double.IsNaN(number))
        {
            return number;
        }

        return PlainText.TryDate(category, out var date)
            ? date.DayNumber
            : Bin.Parse(category)?.Start ?? PlaceOfWords(category.ToLowerInvariant().Split(' ', '_', '-'));
    }

    private static double? PlaceOfWords(string[] words) =>
        words switch
        {
            ["low" or "decrease" or "decreasing"] => -1,
            ["moderate" or "medium" or "stable"] => 0,
            ["high" or "increase" or "increasing"] => 1,
            ["very" or "large", .. var rest] => 2 * PlaceOfWords(rest),
            _ => null,
        };
}
