using Flusion.Models.Pretrained;
using Flusion.Training.Panels;

namespace Flusion.Training;

/// <summary>The last steps in making a training panel, real or simulated.</summary>
internal static class PanelReports
{
    /// <summary>May add a total and faulty reports, and may present counts as rates.</summary>
    public static SeriesPanel Finish(double[][] curves, DateOnly start, int stepDays, bool isCount, Random random)
    {
        if (isCount && curves.Length > 3 && random.Chance(0.4))
        {
            Measurement.MakeFirstTheTotal(curves);
        }

        if (random.Chance(0.2))
        {
            Measurement.AddFaults(curves, random);
        }

        var series = new List<float[]>();
        foreach (var curve in curves)
        {
            series.Add(Array.ConvertAll(curve, value => (float)(isCount ? Math.Round(value) : value)));
        }

        // The network sees only ratios, so counts become rates by hiding what they are.
        return new SeriesPanel(series, start, stepDays, isCount && random.Chance(0.65))
        {
            HasCalendar = stepDays == 7 && random.Chance(0.95),
            HidesEarlierYears = stepDays == 7 && random.Chance(0.25),
        };
    }
}
