using Flusion.Models.Pretrained;
using Flusion.Training.Panels;

namespace Flusion.Training;

/// <summary>Draws panels of made-up diseases, as they might be reported by the week, the day or the month.</summary>
internal static class SimulatedPanels
{
    private const double WeeksPerMonth = PanelFrame.WeeksPerYear / 12;

    public static SeriesPanel Draw(int places, int steps, Random random)
    {
        var stepDays = random.NextDouble() switch
        {
            < 0.09 => 1,
            < 0.17 => 30,
            _ => 7,
        };
        var weeks = stepDays switch
        {
            1 => (steps / 7) + 3,
            30 => (int)((Math.Min(steps, 130) + 1) * WeeksPerMonth),
            _ => steps,
        };

        // Half of the diseases peak in the northern winter, and the others at any time.
        var start = new DateOnly(2001, 1, 1).AddDays(random.Next(1461));
        var peakDay = random.Chance(0.5) ? 20 + random.Gaussian(20) : random.Between(0, SeriesPanel.DaysPerYear);
        var frame = new PanelFrame(places, weeks, (peakDay - start.DayOfYear) / 7);
        var family = random.NextDouble();
        if (family < 0.1 && stepDays == 7)
        {
            return PanelReports.Finish(OutbreakCurves.Simulate(frame, random), start, stepDays, isCount: true, random);
        }

        var curves = family switch
        {
            < 0.35 => EndemicCurves.Simulate(frame, random),
            < 0.62 => StrainCurves.Simulate(frame, random),
            _ => WaveCurves.Simulate(frame, random),
        };
        Disturb(curves, frame, start, stepDays, random);
        if (stepDays != 7)
        {
            curves = Curves.Resample(curves, stepDays == 1 ? 1.0 / 7 : WeeksPerMonth);
        }

        if (stepDays == 1 && random.Chance(0.8))
        {
            Disturbances.AddWeekdays(curves, random);
        }

        Measurement.AddNoise(curves, random.LogBetween(0.015, 0.2), random);
        var isCount = random.Chance(0.85);
        if (isCount)
        {
            Measurement.DrawCounts(curves, random.LogBetween(0.7, 3000), random);
        }

        return PanelReports.Finish(curves, start, stepDays, isCount, random);
    }

    private static void Disturb(double[][] curves, PanelFrame frame, DateOnly start, int stepDays, Random random)
    {
        if (random.Chance(0.5))
        {
            Disturbances.AddTrend(curves, random);
        }

        if (frame.Weeks > 150 && random.Chance(0.2))
        {
            Disturbances.AddLull(curves, random);
        }

        if (random.Chance(0.08))
        {
            Disturbances.AddLevelShifts(curves, random);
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

        if (stepDays == 7 && random.Chance(0.07))
        {
            Measurement.PauseOutOfSeason(curves, frame, random);
        }
    }
}
