namespace Flusion.IO.UserTables;

/// <summary>Tells days, weeks and months by the steps between dates.</summary>
internal static class Spacing
{
    private const int ShortestMonth = 28;
    private const int LongestMonth = 31;

    // A weekly or monthly report may come this many days early or late.
    private const int WeekLeeway = 2;
    private const int MonthLeeway = 4;

    // Series skip weeks and move their day, but cases that all fall on one weekday are dated by their week.
    private const double LeastWeeklySteps = 0.7;
    private const double LeastWeeklyStepsOfCases = 0.9;

    // Fewer dates may lie evenly by chance.
    private const int FewestDates = 4;

    // Two weeks of consecutive days make a series daily.
    private const int FewestDailySteps = 14;

    public static int LongestDays(Period period) => period == Period.Month ? LongestMonth : ((TimeStep)period).Days;

    /// <summary>What the distinct dates of a list of cases name.</summary>
    public static Period OfCases(List<int> days)
    {
        var steps = RowTimes.StepsBetween(days);
        if (AreMonthMarks(days))
        {
            return Period.Month;
        }

        var wholeWeeks = steps.Count(step => step % RowTimes.DaysInWeek == 0);
        return days.Count >= FewestDates && wholeWeeks >= LeastWeeklyStepsOfCases * steps.Count
            ? Period.Week
            : Period.Day;
    }

    /// <summary>What the dates of series name. Days are also what is left where dates keep no rhythm.</summary>
    /// <param name="days">The distinct dates of the table.</param>
    /// <param name="series">Those of each series.</param>
    public static Period OfSeries(List<int> days, IReadOnlyList<List<int>> series)
    {
        var steps = series.SelectMany(RowTimes.StepsBetween).ToList();
        if (AreMonthMarks(days))
        {
            return Period.Month;
        }

        var wholeWeeks = steps.Count(step => step % RowTimes.DaysInWeek == 0);
        var aboutWeeks = steps.Count(step => Math.Abs(step - RowTimes.DaysInWeek) <= WeekLeeway);
        var areWeeks = Math.Max(wholeWeeks, aboutWeeks) >= LeastWeeklySteps * steps.Count;
        if (areWeeks && steps.Min() <= RowTimes.DaysInWeek + WeekLeeway && !series.Any(HasDailyStretch))
        {
            return Period.Week;
        }

        var areAboutMonths =
            steps.Min() >= ShortestMonth - MonthLeeway && UsualStep(steps) <= LongestMonth + MonthLeeway;
        var months = days.Select(DateOnly.FromDayNumber).DistinctBy(TimeStep.MonthEnd);
        return areAboutMonths && months.Count() == days.Count ? Period.Month : Period.Day;
    }

    public static int UsualStep(List<int> steps) => steps.Order().ElementAt(steps.Count / 2);

    /// <summary>Whether one series is surely monthly.</summary>
    public static bool IsMonthly(List<int> days)
    {
        var startMonths = days.Count > 2 && days.TrueForAll(day => DateOnly.FromDayNumber(day).Day == 1);
        return (days.Count >= FewestDates || startMonths)
            && AreMonthMarks(days)
            && UsualStep(RowTimes.StepsBetween(days)) <= LongestMonth;
    }

    /// <summary>Whether one series is surely weekly or daily.</summary>
    public static bool IsFinerThanMonthly(List<int> days) =>
        days.Count >= FewestDates && UsualStep(RowTimes.StepsBetween(days)) <= RowTimes.DaysInWeek + WeekLeeway;

    /// <summary>The same day of the next or the previous period; for the last day of a month, the last again.</summary>
    public static int Next(int day, Period period, int direction)
    {
        var date = DateOnly.FromDayNumber(day);
        var isMonthly = period == Period.Month && date != TimeStep.MonthEnd(date);
        return (isMonthly ? date.AddMonths(direction) : ((TimeStep)period).Add(date, direction)).DayNumber;
    }

    private static bool HasDailyStretch(List<int> days) =>
        RowTimes.StepsBetween(days).Count(step => step == 1) >= FewestDailySteps;

    private static bool AreMonthMarks(List<int> days)
    {
        var dates = days.ConvertAll(DateOnly.FromDayNumber);
        var areAlike =
            dates.TrueForAll(date => date.Day == dates[0].Day)
            || dates.TrueForAll(date => date == TimeStep.MonthEnd(date));
        return areAlike && RowTimes.StepsBetween(days).Exists(step => step <= LongestMonth);
    }
}
