using Flusion.Models.Pretrained;
using Flusion.Training.Panels;

namespace Flusion.Training;

/// <summary>Draws panels of made-up diseases, as they might be reported by the week, the day or the month.</summary>
internal static class SimulatedPanels
{
    private const double FirstWaveShare = 0.24;

    public static SeriesPanel Draw(PanelSize size, Random random)
    {
        var start = new DateOnly(2001, 1, 1).AddDays(random.Next(1461));
        if (random.Chance(FirstWaveShare))
        {
            return PanelReports.Finish(FirstWave(size, random), start, size.Period, isCount: true, random);
        }

        // Half of the diseases peak in the northern winter, and the others at any time.
        var peakDay = random.Chance(0.5) ? 20 + random.Gaussian(20) : random.Between(0, SeriesPanel.DaysPerYear);
        var frame = new PanelFrame(size.Places, size.Weeks(), (peakDay - start.DayOfYear) / 7);
        var family = random.NextDouble();
        if (family < 0.08 && size.Period != Period.Day)
        {
            var outbreaks = PanelReports.InPeriod(OutbreakCurves.Simulate(frame, random), size, random);
            return PanelReports.Finish(outbreaks, start, size.Period, isCount: true, random);
        }

        // Some diseases keep to their season, and their level, almost exactly.
        var irregularity = random.Chance(0.25) ? random.LogBetween(0.02, 0.6) : 1;
        var curves = family switch
        {
            < 0.38 => EndemicCurves.Simulate(frame, irregularity, random),
            < 0.58 => StrainCurves.Simulate(frame, random),
            _ => WaveCurves.Simulate(frame, irregularity, random),
        };
        if (random.Chance(irregularity))
        {
            Disturb(curves, frame, start, size.Period, random);
        }

        curves = PanelReports.InPeriod(curves, size, random);
        if (random.Chance(0.12))
        {
            Disturbances.AddLevelShifts(curves, random);
        }

        if (size.Period != Period.Day)
        {
            Measurement.AddNoise(curves, random.LogBetween(0.015, 0.2) * Math.Sqrt(irregularity), random);
        }

        var isCount = random.Chance(0.85);
        if (isCount)
        {
            Measurement.DrawCounts(curves, random.LogBetween(0.7, 3000), random);
        }

        return PanelReports.Finish(curves, start, size.Period, isCount, random);
    }

    private static double[][] FirstWave(PanelSize size, Random random)
    {
        // An outbreak that is counted by the month is a slow one.
        var weeksPerStep = size.Period == Period.Month ? 1.5 : size.WeeksPerStep;
        var steps = (int)(random.Between(12, size.Period == Period.Day ? 25 : 55) / weeksPerStep) + size.StepsAhead;
        var curves = FirstWaveCurves.Simulate(size.Places, steps, weeksPerStep, random);
        if (size.Period == Period.Day)
        {
            PanelReports.AsDailyReports(curves, random);
        }
        else if (random.Chance(0.85))
        {
            Measurement.AddNoise(curves, random.LogBetween(0.02, 0.4), random);
        }

        var isExact = random.Chance(0.05);
        foreach (var curve in curves.Where(_ => !isExact))
        {
            Measurement.DrawCounts(curve, factor: 1, random);
        }

        return curves;
    }

    private static void Disturb(double[][] curves, PanelFrame frame, DateOnly start, Period period, Random random)
    {
        if (random.Chance(0.5))
        {
            Disturbances.AddTrend(curves, random);
        }

        if (frame.Weeks > 150 && random.Chance(0.1))
        {
            Disturbances.AddLull(curves, random);
        }

        if (frame.Weeks > 150 && random.Chance(0.15))
        {
            Disturbances.AddCycleOfYears(curves, random);
        }

        if (random.Chance(0.4))
        {
            Disturbances.AddChristmas(curves, start, random);
        }

        if (random.Chance(0.25))
        {
            Disturbances.AddYearlyDips(curves, random);
        }

        if (random.Chance(0.25))
        {
            Disturbances.AddYearlyPattern(curves, random);
        }

        if (period == Period.Week && random.Chance(0.07))
        {
            Measurement.PauseOutOfSeason(curves, frame, random);
        }
    }
}
