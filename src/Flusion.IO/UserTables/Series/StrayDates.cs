namespace Flusion.IO.UserTables;

/// <summary>Finds the few dates that lie far from all the others, as a mistyped year does.</summary>
internal static class StrayDates
{
    private const int LeastDistanceDays = 200;

    /// <summary>The first and the last day number of the dates that belong together.</summary>
    public static (int First, int Last) Bounds(int[] days)
    {
        var sorted = days.Where(day => day != RowTimes.Undated).Order().ToList();
        var few = Math.Min(Math.Max(2, sorted.Count / 500), sorted.Count / 10);
        var first = few;
        var last = sorted.Count - 1 - few;
        var usualStep = (sorted[last] - sorted[first]) / (double)Math.Max(1, last - first);
        var far = Math.Max(LeastDistanceDays, 20 * usualStep);
        while (first > 0 && sorted[first] - sorted[first - 1] <= 3 * far)
        {
            first--;
        }

        while (last < sorted.Count - 1 && sorted[last + 1] - sorted[last] <= far)
        {
            last++;
        }

        return (sorted[first], sorted[last]);
    }
}
