using Flusion.Models.Pretrained;
using Flusion.Training.Panels;

namespace Flusion.Training;

/// <summary>The last steps in making a training panel, real or simulated.</summary>
internal static class PanelReports
{
    /// <summary>Weekly curves as the sums of months, or as days with their own noise.</summary>
    public static double[][] InPeriod(double[][] weeks, PanelSize size, Random random)
    {
        if (size.Period != Period.Day)
        {
            return size.Period == Period.Month ? Curves.Sum(weeks, size.WeeksPerStep) : weeks;
        }

        var days = Curves.Resample(weeks, size.WeeksPerStep);
        AsDailyReports(days, random);
        return days;
    }

    /// <summary>Makes smooth daily curves into occupied beds, or into cases that depend on the day of the week.</summary>
    public static void AsDailyReports(double[][] days, Random random)
    {
        Measurement.AddNoise(days, random.LogBetween(0.02, 0.25), random);
        if (random.Chance(0.2))
        {
            Measurement.Accumulate(days, leavingShare: random.LogBetween(0.06, 0.3));
        }
        else if (random.Chance(0.85))
        {
            Disturbances.AddWeekdays(days, random);
        }
    }

    /// <summary>May add a total and faulty reports, and may present counts as rates.</summary>
    public static SeriesPanel Finish(double[][] curves, DateOnly start, Period period, bool isCount, Random random)
    {
        if (isCount && curves.Length > 3 && random.Chance(0.25))
        {
            Measurement.MakeFirstTheTotal(curves);
        }

        if (random.Chance(0.12))
        {
            Measurement.AddFaults(curves, random);
        }

        var series = new List<float[]>();
        foreach (var curve in curves)
        {
            series.Add(Array.ConvertAll(curve, value => (float)(isCount ? Math.Round(value) : value)));
        }

        // The network sees only ratios, so counts become rates by hiding what they are.
        return new SeriesPanel(series, start, period, isCount && random.Chance(0.75))
        {
            HasCalendar = period == Period.Week && random.Chance(0.95),
            HidesEarlierYears = period == Period.Week && random.Chance(0.08),
        };
    }
}
