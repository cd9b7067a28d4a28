namespace Flusion.Models.Pretrained;

/// <summary>Inputs that give the length of a step, the time of year and the distance to Christmas.</summary>
/// <remarks>
/// They come with a measure of whether the series has had its highs in the northern winter. Much of the training is on
/// panels whose seasons lie anywhere in the year, so the network trusts the calendar only as far as the data agree.
/// </remarks>
internal static class CalendarInputs
{
    private const int ChristmasDayOfYear = 359;
    private const int FirstWeekFromChristmas = -4;
    private const int LastWeekFromChristmas = 3;

    private static readonly (float Sin, float Cos)[] TurnByAge =
    [
        .. Enumerable
            .Range(0, SeriesPast.LongestHistory)
            .Select(age => MathF.SinCos((float)(age * 7 * Math.Tau / SeriesPanel.DaysPerYear))),
    ];

    public static void Write(SeriesPanel panel, int origin, SeriesPast past, ref InputRow row)
    {
        row.Add("is_daily", panel.StepDays < 4);
        row.Add("is_monthly", panel.Step.Period == Period.Month);
        row.Add("has_calendar", panel.HasCalendar);

        var days = DaysAfterChristmas(panel, origin);
        var (sin, cos) = MathF.SinCos((float)(days * Math.Tau / SeriesPanel.DaysPerYear));
        row.Add("year_sine", sin);
        row.Add("year_cosine", cos);
        for (var week = FirstWeekFromChristmas; week <= LastWeekFromChristmas; week++)
        {
            row.Add("near_christmas", Nearness(days, week));
        }

        var (inPhase, quarterBefore) = panel.StepDays == 7 ? YearlyWave(past) : (0, 0);
        row.Add("yearly_wave_now", inPhase);
        row.Add("yearly_wave_before", quarterBefore);
        row.Add("yearly_wave_in_winter", (inPhase * cos) + (quarterBefore * sin));
    }

    /// <summary>From the nearest Christmas to the end of a step; NaN if the panel has no calendar.</summary>
    public static double DaysAfterChristmas(SeriesPanel panel, int index) =>
        panel.HasCalendar
            ? Math.IEEERemainder(panel.DateAt(index).DayOfYear - ChristmasDayOfYear, SeriesPanel.DaysPerYear)
            : double.NaN;

    /// <summary>2 if a week's middle is that many weeks from Christmas, falling to 0 a week to either side.</summary>
    public static float Nearness(double daysAfterChristmas, int week) =>
        (float)(2 * Math.Max(0, 1 - Math.Abs(((daysAfterChristmas - 3) / 7) - week)));

    /// <summary>
    /// The correlation, over whole years, with a yearly wave that peaks now, and with one that did 3 months ago.
    /// </summary>
    private static (float InPhase, float QuarterBefore) YearlyWave(SeriesPast past)
    {
        var logs = past.Logs[..(past.Length / 52 * 52)];
        float count = 0,
            sum = 0,
            squares = 0,
            cosines = 0,
            sines = 0,
            timesCosine = 0,
            timesSine = 0;
        for (var age = 0; age < logs.Length; age += 2)
        {
            var log = logs[age];
            if (!float.IsNaN(log))
            {
                var (sin, cos) = TurnByAge[age];
                count++;
                sum += log;
                squares += log * log;
                cosines += cos;
                sines += sin;
                timesCosine += log * cos;
                timesSine += log * sin;
            }
        }

        var mean = sum / count;
        var divisor = count * MathF.Sqrt(Math.Max(0, (squares / count) - (mean * mean)) + 0.001f) / 2;
        return ((timesCosine - (mean * cosines)) / divisor, (timesSine - (mean * sines)) / divisor);
    }
}
