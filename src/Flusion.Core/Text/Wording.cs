using System.Globalization;

namespace Flusion.Core;

/// <summary>Culture-free text for dates, numbers and lists, in files and in messages.</summary>
internal static class Wording
{
    public static string Iso(this DateOnly date) => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    /// <summary>"6 January 2024", for readers of a report.</summary>
    public static string InWords(this DateOnly date) => date.ToString("d MMMM yyyy", CultureInfo.InvariantCulture);

    /// <summary>The shortest text that reads back as the same number.</summary>
    public static string Text(this double value) => (value + 0.0).ToString("R", CultureInfo.InvariantCulture);

    public static string Text(this double value, string format) => value.ToString(format, CultureInfo.InvariantCulture);

    public static string Text(this int value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>"1 week", "3 weeks".</summary>
    public static string Count(long count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>"a, b and c", or "a, b and 4 more" past <paramref name="most"/> items.</summary>
    public static string List<T>(IEnumerable<T> items, int most = 12)
    {
        var all = items.Select(item => Convert.ToString(item, CultureInfo.InvariantCulture) ?? "").ToList();
        if (all.Count > most)
        {
            all = [.. all.Take(most), $"{all.Count - most} more"];
        }

        return all.Count < 2 ? all.FirstOrDefault() ?? "none" : $"{string.Join(", ", all[..^1])} and {all[^1]}";
    }

    /// <summary>
    /// The candidate that the fewest edits turn <paramref name="typed"/> into, or null without candidates.
    /// </summary>
    public static string? Nearest(string typed, IEnumerable<string> candidates) =>
        candidates.Order(StringComparer.Ordinal).MinBy(candidate => EditDistance(typed, candidate));

    private static int EditDistance(string from, string to)
    {
        var costs = Enumerable.Range(0, to.Length + 1).ToArray();
        foreach (var letter in from)
        {
            var diagonal = costs[0]++;
            for (var i = 1; i <= to.Length; i++)
            {
                var replace = diagonal + (char.ToUpperInvariant(letter) == char.ToUpperInvariant(to[i - 1]) ? 0 : 1);
                diagonal = costs[i];
                costs[i] = Math.Min(replace, Math.Min(costs[i], costs[i - 1]) + 1);
            }
        }

        return costs[^1];
    }
}
