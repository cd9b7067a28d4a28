namespace Flusion.IO.UserTables;

/// <summary>
/// The onset of a case is often filled in some days after its report. Leaving such cases out would make the newest
/// periods too low, so they are placed by their report and the delays of the other cases.
/// </summary>
internal static class MissingOnsets
{
    private const int RecentDays = 14;

    // Onsets are still to come if the newest reports lack this many more than the earlier share would give, and twice
    // that share.
    private const int FewestStillToCome = 5;

    // Its multiples, without their whole part, spread evenly from 0 to 1 in any number.
    private const double GoldenRatio = 0.6180339887498949;

    /// <summary>The day of onset and of report for each undated row; null if they are to be left out.</summary>
    public static List<(int Onset, int Report)>? Place(int[] reportsOfUndated, ReportDays others)
    {
        var recentFrom = Math.Max(others.Last, reportsOfUndated.Max()) - RecentDays;
        var recentUndated = reportsOfUndated.Count(day => day > recentFrom);
        var recent = recentUndated + others.Days.Count(day => day > recentFrom);
        var earlierUndated = reportsOfUndated.Length - recentUndated;
        var expected =
            recent * earlierUndated / (double)Math.Max(1, others.Days.Length + reportsOfUndated.Length - recent);
        if (recentUndated < (2 * expected) + FewestStillToCome)
        {
            return null;
        }

        // In order of report, so that the order of the rows does not matter.
        var placed = new (int, int)[reportsOfUndated.Length];
        foreach (var (rank, row) in Enumerable.Range(0, placed.Length).OrderBy(row => reportsOfUndated[row]).Index())
        {
            placed[row] = (reportsOfUndated[row] - others.DelayAt((rank + 1) * GoldenRatio % 1), reportsOfUndated[row]);
        }

        return [.. placed];
    }
}
