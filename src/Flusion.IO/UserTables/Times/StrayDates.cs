namespace Flusion.IO.UserTables;

/// <summary>Finds the few dates that lie far from all the others, as one with a mistyped year or month does.</summary>
internal static class StrayDates
{
    // A wrong year moves a date by more than this. Old records are sparser than new ones, so they may lie further off.
    private const int FarAfterDays = 200;
    private const int FarBeforeDays = 600;

    // Where dates are sparse, a gap must also be this many of their usual steps.
    private const int FarSteps = 20;

    // At most two dates stray, or one in 500 of a long list, and never a tenth of them.
    private const int AlwaysFew = 2;
    private const int OneIn = 500;
    private const int NeverOneIn = 10;

    // A list does not fall silent for three weeks in which its rate until then promises this many cases.
    private const int SilentDays = 21;
    private const int CasesMissed = 50;
    private const int RecentDays = 14;

    /// <summary>The first and the last day number of the dates that belong together.</summary>
    /// <param name="days">Distinct dates, or one for each case.</param>
    /// <param name="areCases">Whether each stands for a case.</param>
    public static (int First, int Last) Bounds(IEnumerable<int> days, bool areCases)
    {
        var sorted = days.Where(day => day != RowTimes.Undated).ToArray();
        Array.Sort(sorted);
        var few = Math.Min(Math.Max(AlwaysFew, sorted.Length / OneIn), sorted.Length / NeverOneIn);
        var first = few;
        var last = sorted.Length - 1 - few;
        var farSteps = FarSteps * (sorted[last] - sorted[first]) / (double)Math.Max(1, last - first);
        while (first > 0 && sorted[first] - sorted[first - 1] <= Math.Max(FarBeforeDays, farSteps))
        {
            first--;
        }

        while (last < sorted.Length - 1 && sorted[last + 1] - sorted[last] <= Math.Max(FarAfterDays, farSteps))
        {
            if (areCases && FallsSilent(sorted, last))
            {
                break;
            }

            last++;
        }

        return (sorted[first], sorted[last]);
    }

    private static bool FallsSilent(int[] sorted, int last)
    {
        var silence = sorted[last + 1] - sorted[last];
        var dayBefore = sorted.AsSpan(0, last).LastIndexOfAnyExcept(sorted[last]);
        if (silence < SilentDays || dayBefore < 0 || silence < 2 * (sorted[last] - sorted[dayBefore]))
        {
            return false;
        }

        var recent = last - Array.FindLastIndex(sorted, last, day => day <= sorted[last] - RecentDays);
        return (double)recent / RecentDays * silence >= CasesMissed;
    }
}
