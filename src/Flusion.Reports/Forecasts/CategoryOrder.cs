using System.Globalization;

namespace Flusion.Reports;

/// <summary>Puts categories in their natural order, which forecast files do not keep.</summary>
internal static class CategoryOrder
{
    private static readonly string[] RisingWords =
        ["large decrease", "decrease", "stable", "increase", "large increase", "very low", "low", "medium", "moderate", "high", "very high"];

    /// <summary>Dates, numbers and the usual words for change or level rise. Any other category keeps its position, after those.</summary>
    public static IReadOnlyList<string> Sort(IEnumerable<string> categories, EpiCalendar calendar)
    {
        var distinct = categories.Distinct().ToList();
        var numbers = distinct.Select(Rank).Where(double.IsFinite).ToList();

        // Numbered weeks of a season pass the new year: 40 to 52, then 1 to 20.
        var wraps = numbers.TrueForAll(number => double.IsInteger(number) && number is >= 1 and <= 53)
            && numbers.Contains(1) && numbers.Contains(52) && !numbers.Contains(calendar.FirstWeekOfSeason - 1);
        return [.. distinct.OrderBy(category => Rank(category) is var rank && wraps && rank < calendar.FirstWeekOfSeason ? rank + 53 : rank)];
    }

    private static double Rank(string category)
    {
        if (DateOnly.TryParseExact(category, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date))
        {
            return date.DayNumber;
        }

        // A bin such as [0.5,0.6) stands at its lower end.
        if (double.TryParse(category.TrimStart('[', '(').Split(',')[0], NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
        {
            return number;
        }

        var word = Array.IndexOf(RisingWords, category.Replace('_', ' ').ToLowerInvariant());
        return word < 0 ? double.PositiveInfinity : word;
    }
}
