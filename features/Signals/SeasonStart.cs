namespace Flusion.Features;

/// <summary>
/// Finds the time of year at which a disease's seasons begin: half a year from the peak of its yearly wave.
/// </summary>
internal static class SeasonStart
{
    private const double DaysInYear = 365.25;
    private const int WeeksInYear = 52;

    // A season must start in its quiet months, but the very week does not matter.
    private const int WeeksOfTolerance = 8;

    // Less of a yearly wave than this, against the series' variation, says nothing of where it lies.
    private const double LeastStrength = 0.1;

    /// <summary>
    /// The calendar itself if its start suits the series, or if they are too short or show no yearly wave.
    /// </summary>
    public static EpiCalendar Find(IEnumerable<StandardisedSeries> series, EpiCalendar calendar)
    {
        var turns = Enumerable.Range(0, 367).Select(day => Math.SinCos(Math.Tau * day / DaysInYear)).ToArray();
        double sines = 0,
            cosines = 0,
            sizes = 0;
        foreach (
            var values in series
                .Select(each => each.Values)
                .Where(values => values.Count * values.StepDays > DaysInYear)
        )
        {
            var observed = values.Observed().ToList();
            var mean = observed.Average(week => week.Value);
            foreach (var (date, value) in observed)
            {
                sines += (value - mean) * turns[date.DayOfYear].Sin;
                cosines += (value - mean) * turns[date.DayOfYear].Cos;
                sizes += Math.Abs(value - mean);
            }
        }

        if (double.Hypot(sines, cosines) <= LeastStrength * sizes)
        {
            return calendar;
        }

        var quietestWeek = (Math.Atan2(sines, cosines) + Math.PI) / Math.Tau * WeeksInYear;
        var weeksOff = Math.Abs(Math.IEEERemainder(quietestWeek - calendar.FirstWeekOfSeason, WeeksInYear));
        return weeksOff <= WeeksOfTolerance
            ? calendar
            : calendar with
            {
                FirstWeekOfSeason = Math.Clamp((int)Math.Round(quietestWeek), 1, WeeksInYear),
            };
    }
}
