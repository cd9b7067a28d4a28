namespace Flusion.IO.UserTables;

/// <summary>
/// The days on which a daily series does not report, week after week: a clinic's Sundays, or six days in seven once
/// daily reports have become weekly. The other days make up the week.
/// </summary>
internal sealed class ClosedDays
{
    private const int Week = RowTimes.DaysInWeek;

    // A weekday is closed once it is absent this many weeks in a row. Two suffice where six days in seven are absent.
    private const int FewestWeeks = 3;

    // Reports keep a rhythm if nearly all have another a week before or after.
    private const double LeastInRhythm = 0.9;

    private readonly double[] values;
    private readonly bool hasRhythm;
    private readonly int first;
    private readonly int last;

    public ClosedDays(double[] values)
    {
        this.values = values;
        var reported = Enumerable.Range(0, values.Length).Where(HasValue).ToList();
        first = reported.FirstOrDefault();
        last = reported.LastOrDefault();
        hasRhythm =
            reported.Count(day => HasValue(day - Week) || HasValue(day + Week)) >= LeastInRhythm * reported.Count;
        IsWeekly =
            reported.Count >= FewestWeeks && RowTimes.StepsBetween(reported).TrueForAll(step => step % Week == 0);
    }

    /// <summary>Whether the series only ever reports on one weekday.</summary>
    public bool IsWeekly { get; }

    /// <param name="day">An index of the series, which may lie up to six days outside it.</param>
    public bool Contains(int day)
    {
        if (!hasRhythm || !IsSkipped(day))
        {
            return false;
        }

        var weeks = 1;
        foreach (var step in new[] { -Week, Week })
        {
            for (var other = day + step; weeks < FewestWeeks && IsSkipped(other); other += step)
            {
                weeks++;
            }
        }

        return weeks >= FewestWeeks || (weeks > 1 && LiesBetweenWeeklyReports(day));
    }

    private bool HasValue(int day) => day >= 0 && day < values.Length && !double.IsNaN(values[day]);

    /// <summary>The days to the nearest report in a direction; a week if there is none within it.</summary>
    private int DaysToReport(int day, int direction)
    {
        var days = 1;
        while (days < Week && !HasValue(day + (days * direction)))
        {
            days++;
        }

        return days;
    }

    /// <summary>
    /// Whether a day has no value, and lies between reports at most a week apart, or next to either end.
    /// </summary>
    private bool IsSkipped(int day)
    {
        if (HasValue(day))
        {
            return false;
        }

        var before = DaysToReport(day, -1);
        var after = DaysToReport(day, 1);
        return before + after <= Week || (day < first && after < Week) || (day > last && before < Week);
    }

    private bool LiesBetweenWeeklyReports(int day) => DaysToReport(day, -1) + DaysToReport(day, 1) == Week;
}
