namespace Flusion.Core;

/// <summary>The landmarks of one season in one place. The weeks must be in order, and none may be NaN.</summary>
internal static class SeasonalTargets
{
    /// <summary>The category of a season that never sets in.</summary>
    public const string NoOnset = "none";

    private const int WeeksToSetIn = 3;

    /// <summary>The first of three weeks in a row at or above a threshold; null if there are none.</summary>
    public static DateOnly? Onset(IReadOnlyList<Observation> weeks, double threshold)
    {
        var run = 0;
        for (var i = 0; i < weeks.Count; i++)
        {
            var follows = i > 0 && weeks[i].Date == weeks[i - 1].Date.AddDays(7);
            var runBefore = follows ? run : 0;
            run = weeks[i].Value < threshold ? 0 : runBefore + 1;
            if (run == WeeksToSetIn)
            {
                return weeks[i + 1 - run].Date;
            }
        }

        return null;
    }

    public static double PeakSize(IReadOnlyList<Observation> weeks) => weeks.Max(week => week.Value);

    /// <summary>Every week that reaches the peak.</summary>
    public static IReadOnlyList<DateOnly> PeakWeeks(IReadOnlyList<Observation> weeks)
    {
        var peak = PeakSize(weeks);
        return [.. weeks.Where(week => week.Value == peak).Select(week => week.Date)];
    }

    /// <summary>The weeks as a publisher prints them; unchanged if <paramref name="decimals"/> is null.</summary>
    public static IReadOnlyList<Observation> Rounded(IReadOnlyList<Observation> weeks, int? decimals) =>
        decimals is { } digits
            ?
            [
                .. weeks.Select(week =>
                    week with
                    {
                        Value = Math.Round(week.Value, digits, MidpointRounding.AwayFromZero),
                    }
                ),
            ]
            : weeks;

    /// <summary>The last days of a season's weeks from one week of the year to another, such as 40 to 20.</summary>
    public static IReadOnlyList<DateOnly> WeeksOf(Season season, EpiCalendar calendar, int firstWeek, int lastWeek)
    {
        var first = EndOf(firstWeek);
        var last = EndOf(lastWeek);
        return
        [
            .. Enumerable
                .Range(0, Math.Max(0, ((last.DayNumber - first.DayNumber) / 7) + 1))
                .Select(week => first.AddDays(7 * week)),
        ];

        DateOnly EndOf(int week) => calendar.WeekEnd(calendar.WeekNumbered(week, season));
    }
}
